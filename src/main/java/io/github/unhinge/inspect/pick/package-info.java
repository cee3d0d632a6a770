/** Finds the vertex, edge or face under a pixel. */
@NullMarked
package io.github.unhinge.inspect.pick;

import org.jspecify.annotations.NullMarked;
