/** A model: its mesh, with what its file said about it. */
@NullMarked
package io.github.unhinge.document;

import org.jspecify.annotations.NullMarked;
