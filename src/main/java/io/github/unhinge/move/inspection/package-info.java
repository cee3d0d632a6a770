/** Moves that change what is shown of the model: its parts, its section and its measurements. */
@NullMarked
package io.github.unhinge.move.inspection;

import org.jspecify.annotations.NullMarked;
