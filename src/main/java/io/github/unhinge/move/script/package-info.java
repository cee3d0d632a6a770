/** Reads the text of commands and scripts. */
@NullMarked
package io.github.unhinge.move.script;

import org.jspecify.annotations.NullMarked;
