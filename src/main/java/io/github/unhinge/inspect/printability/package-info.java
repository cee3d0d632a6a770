/** Checks before printing: thin walls and overhangs. */
@NullMarked
package io.github.unhinge.inspect.printability;

import org.jspecify.annotations.NullMarked;
