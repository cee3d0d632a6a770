/** The moves, which alone change a view state, and their text form. */
@NullMarked
package io.github.unhinge.move;

import org.jspecify.annotations.NullMarked;
