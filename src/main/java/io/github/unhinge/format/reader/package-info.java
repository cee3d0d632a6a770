/** The interface of a format's reader, with its input, its result and the limits that all readers share. */
@NullMarked
package io.github.unhinge.format.reader;

import org.jspecify.annotations.NullMarked;
