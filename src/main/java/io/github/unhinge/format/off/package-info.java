/** The reader of Geomview's OFF. */
@NullMarked
package io.github.unhinge.format.off;

import org.jspecify.annotations.NullMarked;
