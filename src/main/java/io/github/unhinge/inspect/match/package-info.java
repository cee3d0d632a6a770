/** Finds the camera that took a picture, from points of the model and their pixels in it. */
@NullMarked
package io.github.unhinge.inspect.match;

import org.jspecify.annotations.NullMarked;
