/** The reader of Wavefront OBJ. */
@NullMarked
package io.github.unhinge.format.obj;

import org.jspecify.annotations.NullMarked;
