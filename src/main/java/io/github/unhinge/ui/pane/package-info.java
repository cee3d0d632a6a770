/** The component that shows the four panes and forwards their events. */
@NullMarked
package io.github.unhinge.ui.pane;

import org.jspecify.annotations.NullMarked;
