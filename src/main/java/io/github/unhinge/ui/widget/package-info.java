/** Small Swing components and helpers that the other packages of the window share. */
@NullMarked
package io.github.unhinge.ui.widget;

import org.jspecify.annotations.NullMarked;
