/** The main window, put together from the other packages. */
@NullMarked
package io.github.unhinge.ui.window;

import org.jspecify.annotations.NullMarked;
