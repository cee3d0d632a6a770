/** The window, put together from its panes, panels and actions. */
@NullMarked
package io.github.unhinge.ui;

import org.jspecify.annotations.NullMarked;
