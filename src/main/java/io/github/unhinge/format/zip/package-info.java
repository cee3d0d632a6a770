/** ZIP archives that hold models, and paths that lead into them. */
@NullMarked
package io.github.unhinge.format.zip;

import org.jspecify.annotations.NullMarked;
