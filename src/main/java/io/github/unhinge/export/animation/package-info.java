/** Animations, as GIF. */
@NullMarked
package io.github.unhinge.export.animation;

import org.jspecify.annotations.NullMarked;
