/** Compares two revisions of a model by their shapes. */
@NullMarked
package io.github.unhinge.inspect.diff;

import org.jspecify.annotations.NullMarked;
