/** Whether a mesh is a valid solid, and where it is not. */
@NullMarked
package io.github.unhinge.inspect.health;

import org.jspecify.annotations.NullMarked;
