/** The mesh: welded vertices, polygons, distinct edges, parts and bounds, in flat primitive arrays. */
@NullMarked
package io.github.unhinge.model;

import org.jspecify.annotations.NullMarked;
