/** Boxes, planes, triangles and transforms. */
@NullMarked
package io.github.unhinge.geometry;

import org.jspecify.annotations.NullMarked;
