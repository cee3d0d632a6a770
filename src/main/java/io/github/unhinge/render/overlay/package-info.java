/** What is drawn besides the model: grid, camera, labels, dimensions and marks. */
@NullMarked
package io.github.unhinge.render.overlay;

import org.jspecify.annotations.NullMarked;
