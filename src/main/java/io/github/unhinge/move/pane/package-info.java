/** Moves that change what a pane shows. */
@NullMarked
package io.github.unhinge.move.pane;

import org.jspecify.annotations.NullMarked;
