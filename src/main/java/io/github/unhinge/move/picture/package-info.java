/** Moves that place photos and blueprints behind the model, and pair points with a photo. */
@NullMarked
package io.github.unhinge.move.picture;

import org.jspecify.annotations.NullMarked;
