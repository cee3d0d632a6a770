/** Opening, reloading and saving from the window. */
@NullMarked
package io.github.unhinge.ui.file;

import org.jspecify.annotations.NullMarked;
