/** What is open, and what is remembered between runs. */
@NullMarked
package io.github.unhinge.workspace;

import org.jspecify.annotations.NullMarked;
