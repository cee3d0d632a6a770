/** The view state that all four panes draw from, and where the panes lie. */
@NullMarked
package io.github.unhinge.view;

import org.jspecify.annotations.NullMarked;
