/** The command line: one picocli command a class, with the options that they share as mixins. */
@NullMarked
package io.github.unhinge.cli;

import org.jspecify.annotations.NullMarked;
