/** One class for each command. */
@NullMarked
package io.github.unhinge.cli.command;

import org.jspecify.annotations.NullMarked;
