/** Checks before printing: clashes, thin walls and overhangs. */
@NullMarked
package io.github.unhinge.inspect.printability;

import org.jspecify.annotations.NullMarked;
