/** The one path from the world to the screen: cull, transform, clip, divide. Both back ends draw what it gives. */
@NullMarked
package io.github.unhinge.render.pipeline;

import org.jspecify.annotations.NullMarked;
