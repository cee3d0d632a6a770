/** The reader of 3MF. */
@NullMarked
package io.github.unhinge.format.threemf;

import org.jspecify.annotations.NullMarked;
