package io.github.unhinge.ui.panel;

import io.github.unhinge.render.Picture;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.ui.pane.Panes;
import java.util.Optional;

/** What the side panels work with. */
public record PanelContext(Workbench workbench, Navigator navigator, Actions actions, Panes panes, StatusBar status) {
    /** Gives the keyboard back to the panes. */
    Runnable onDone() {
        return panes::requestFocusInWindow;
    }

    /** The picture on the screen, which carries what was worked out in drawing it. */
    Optional<Picture> picture() {
        return Optional.ofNullable(panes.picture());
    }
}
