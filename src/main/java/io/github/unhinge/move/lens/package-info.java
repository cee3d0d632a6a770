/** Moves that change the lens or the projection. */
@NullMarked
package io.github.unhinge.move.lens;

import org.jspecify.annotations.NullMarked;
