/** The export actions and their dialogs. */
@NullMarked
package io.github.unhinge.ui.export;

import org.jspecify.annotations.NullMarked;
