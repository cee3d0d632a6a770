/** One class for each kind of drag. Each turns the pointer's position into one move. */
@NullMarked
package io.github.unhinge.ui.input.gesture;

import org.jspecify.annotations.NullMarked;
