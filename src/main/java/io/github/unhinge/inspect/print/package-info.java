/** Checks before printing or assembling: thin walls, intersections and overhangs. */
@NullMarked
package io.github.unhinge.inspect.print;

import org.jspecify.annotations.NullMarked;
