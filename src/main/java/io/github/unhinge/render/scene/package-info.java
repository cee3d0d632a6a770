/** Everything that decides a picture, as immutable values. */
@NullMarked
package io.github.unhinge.render.scene;

import org.jspecify.annotations.NullMarked;
