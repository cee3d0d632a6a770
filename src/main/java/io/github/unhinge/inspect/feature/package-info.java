/** The faces, edges and holes of a body: read from its exact shape, or recognised on its mesh. */
@NullMarked
package io.github.unhinge.inspect.feature;

import org.jspecify.annotations.NullMarked;
