/** Transform, clip, divide and draw, with Java2D and no Swing. */
@NullMarked
package io.github.unhinge.render;

import org.jspecify.annotations.NullMarked;
