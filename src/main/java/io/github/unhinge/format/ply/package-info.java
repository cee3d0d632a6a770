/** The reader of text and binary PLY. */
@NullMarked
package io.github.unhinge.format.ply;

import org.jspecify.annotations.NullMarked;
