/** The back end that strokes with Java2D, and hides lines exactly. Vector drawings take their lines from it. */
@NullMarked
package io.github.unhinge.render.stroke;

import org.jspecify.annotations.NullMarked;
