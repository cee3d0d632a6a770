/** The reader of text and binary STL. */
@NullMarked
package io.github.unhinge.format.stl;

import org.jspecify.annotations.NullMarked;
