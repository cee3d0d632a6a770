/** The back end that hides lines exactly and strokes them with Java2D. SVG and PDF use its lines too. */
@NullMarked
package io.github.unhinge.render.vector;

import org.jspecify.annotations.NullMarked;
