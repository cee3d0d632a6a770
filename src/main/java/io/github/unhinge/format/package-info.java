/** Opens model files: {@link io.github.unhinge.format.ModelFile} lists the readers, each of which has a subpackage. */
@NullMarked
package io.github.unhinge.format;

import org.jspecify.annotations.NullMarked;
