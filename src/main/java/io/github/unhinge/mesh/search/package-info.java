/** Bounding volume hierarchies, and the searches on them. */
@NullMarked
package io.github.unhinge.mesh.search;

import org.jspecify.annotations.NullMarked;
