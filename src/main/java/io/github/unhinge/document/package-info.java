/** What is open: the files, their trees of nodes over shared bodies, and their units. */
@NullMarked
package io.github.unhinge.document;

import org.jspecify.annotations.NullMarked;
