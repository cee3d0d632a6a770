/** The dialogs and actions that choose a projection, exchange the camera with other programs, and explain a move. */
@NullMarked
package io.github.unhinge.ui.camera;

import org.jspecify.annotations.NullMarked;
