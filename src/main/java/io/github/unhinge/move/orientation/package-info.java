/** Moves that change the direction in which the camera looks, or which way is up. */
@NullMarked
package io.github.unhinge.move.orientation;

import org.jspecify.annotations.NullMarked;
