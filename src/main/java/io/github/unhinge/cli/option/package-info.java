/** The options that commands share, and the answers to a wrong call. */
@NullMarked
package io.github.unhinge.cli.option;

import org.jspecify.annotations.NullMarked;
