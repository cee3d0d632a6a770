/** Settings, each declared once with its key, type and default, and sets of their values. */
@NullMarked
package io.github.unhinge.view.setting;

import org.jspecify.annotations.NullMarked;
