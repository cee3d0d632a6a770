/** Boundary representations: faces on exact surfaces, bounded by edges on exact curves. It knows no file format. */
@NullMarked
package io.github.unhinge.brep;

import org.jspecify.annotations.NullMarked;
