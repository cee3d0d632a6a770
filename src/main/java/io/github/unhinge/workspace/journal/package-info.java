/** The histories that the window keeps between runs, and the recovery of work that was never saved. */
@NullMarked
package io.github.unhinge.workspace.journal;

import org.jspecify.annotations.NullMarked;
