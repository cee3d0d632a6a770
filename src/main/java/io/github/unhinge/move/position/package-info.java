/** Moves that place the eye or the pivot. */
@NullMarked
package io.github.unhinge.move.position;

import org.jspecify.annotations.NullMarked;
