/** Photos and scans, which are shown behind the model. */
@NullMarked
package io.github.unhinge.format.picture;

import org.jspecify.annotations.NullMarked;
