/** Splits text files into lines, words and numbers, on all cores. */
@NullMarked
package io.github.unhinge.format.scan;

import org.jspecify.annotations.NullMarked;
