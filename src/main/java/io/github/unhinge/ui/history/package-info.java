/** The lower half of the side column: the history's tree, the named views and the console. */
@NullMarked
package io.github.unhinge.ui.history;

import org.jspecify.annotations.NullMarked;
