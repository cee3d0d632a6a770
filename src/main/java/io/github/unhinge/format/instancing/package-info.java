/** What the readers of formats with instances share: geometry in its own coordinates, and the tree that places it. */
@NullMarked
package io.github.unhinge.format.instancing;

import org.jspecify.annotations.NullMarked;
