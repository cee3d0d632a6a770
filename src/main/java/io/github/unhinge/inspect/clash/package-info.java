/** Solids that share volume, and faces that cross. */
@NullMarked
package io.github.unhinge.inspect.clash;

import org.jspecify.annotations.NullMarked;
