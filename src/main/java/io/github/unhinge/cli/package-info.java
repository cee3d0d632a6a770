/** The command line, one class a subcommand. */
@NullMarked
package io.github.unhinge.cli;

import org.jspecify.annotations.NullMarked;
