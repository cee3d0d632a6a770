/** Whether a mesh is a sound solid, and where it is not. */
@NullMarked
package io.github.unhinge.inspect.health;

import org.jspecify.annotations.NullMarked;
