/** Cuts a body's triangles into faces, and gives each its surface: from the exact shape, or by a fit. */
@NullMarked
package io.github.unhinge.inspect.surface;

import org.jspecify.annotations.NullMarked;
