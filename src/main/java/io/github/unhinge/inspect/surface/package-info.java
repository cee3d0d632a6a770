/** A model's placed surface as one list of triangles: searches in it, samples of it, and its shells. */
@NullMarked
package io.github.unhinge.inspect.surface;

import org.jspecify.annotations.NullMarked;
