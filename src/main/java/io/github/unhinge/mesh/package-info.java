/** A mesh in flat primitive arrays, with its adjacency and its spatial index. */
@NullMarked
package io.github.unhinge.mesh;

import org.jspecify.annotations.NullMarked;
