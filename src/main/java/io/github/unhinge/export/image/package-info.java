/** Still images, as PNG. */
@NullMarked
package io.github.unhinge.export.image;

import org.jspecify.annotations.NullMarked;
