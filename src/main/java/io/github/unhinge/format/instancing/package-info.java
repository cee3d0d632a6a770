/** Geometry that a file places many times, and its flattening into one mesh. */
@NullMarked
package io.github.unhinge.format.instancing;

import org.jspecify.annotations.NullMarked;
