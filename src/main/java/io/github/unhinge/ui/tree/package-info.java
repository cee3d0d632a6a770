/** The tree of parts. */
@NullMarked
package io.github.unhinge.ui.tree;

import org.jspecify.annotations.NullMarked;
