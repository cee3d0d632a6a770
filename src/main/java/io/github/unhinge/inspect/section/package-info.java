/** Where a plane cuts a mesh. */
@NullMarked
package io.github.unhinge.inspect.section;

import org.jspecify.annotations.NullMarked;
