/** Turns pointer and key input into moves. No component lives here, so tests drive it with a fake clock. */
@NullMarked
package io.github.unhinge.ui.input;

import org.jspecify.annotations.NullMarked;
