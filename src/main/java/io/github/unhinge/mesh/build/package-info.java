/** Welds the vertices that a reader finds into a mesh. */
@NullMarked
package io.github.unhinge.mesh.build;

import org.jspecify.annotations.NullMarked;
