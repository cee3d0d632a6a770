/** The mathematics of a move, with its own numbers. */
@NullMarked
package io.github.unhinge.move.explain;

import org.jspecify.annotations.NullMarked;
