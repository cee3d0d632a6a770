/** How a mesh's triangles join, the shells that they form, and how precise its coordinates are. */
@NullMarked
package io.github.unhinge.mesh.topology;

import org.jspecify.annotations.NullMarked;
