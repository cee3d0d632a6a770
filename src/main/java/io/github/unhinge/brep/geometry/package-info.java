/** Exact curves and surfaces, each a function from parameters to points. */
@NullMarked
package io.github.unhinge.brep.geometry;

import org.jspecify.annotations.NullMarked;
