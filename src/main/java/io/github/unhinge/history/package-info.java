/** The tree of moves, and named views. */
@NullMarked
package io.github.unhinge.history;

import org.jspecify.annotations.NullMarked;
