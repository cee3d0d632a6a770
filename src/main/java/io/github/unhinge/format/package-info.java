/** Model files: one reader a format, behind {@link io.github.unhinge.format.ModelFile}. */
@NullMarked
package io.github.unhinge.format;

import org.jspecify.annotations.NullMarked;
