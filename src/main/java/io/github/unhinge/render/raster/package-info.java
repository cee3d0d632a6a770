/** The back end that writes pixels itself, on all cores, and hides lines with a depth buffer. */
@NullMarked
package io.github.unhinge.render.raster;

import org.jspecify.annotations.NullMarked;
