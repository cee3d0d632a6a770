package io.github.unhinge.ui.pane;

import static io.github.unhinge.ui.widget.Components.iconButton;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.awt.Cursor;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;

/** The button in each pane's corner, which makes it fill the window or brings all four back. */
final class PaneButtons {
    private static final int SIDE = 22;

    private final Map<Pane, JButton> buttons = new EnumMap<>(Pane.class);
    private final Icon enlarge = Icons.of("one-pane");
    private final Icon restore = Icons.of("four-panes");

    PaneButtons(JComponent canvas, PaneState panes) {
        for (Pane pane : Pane.values()) {
            JButton button =
                    iconButton("one-pane", "Enlarge or restore " + Keywords.title(pane), () -> panes.toggleAlone(pane));
            button.setFocusable(false);
            button.setVisible(false);
            button.setCursor(Cursor.getDefaultCursor());
            canvas.add(button);
            buttons.put(pane, button);
        }
    }

    /** Takes the layout of the picture on the screen, so that the buttons move with it. */
    void place(PaneLayout layout) {
        boolean alone = layout.alone() != null;
        int side = UIScale.scale(SIDE);
        buttons.forEach((pane, button) -> {
            Pixel origin = layout.origin(pane);
            float left = (float) (origin.x() + layout.size(pane).width() - SIDE - 6);
            float top = (float) (origin.y() + PaneLayout.TITLE_HEIGHT - SIDE - 1);
            button.setBounds(Math.round(UIScale.scale(left)), Math.round(UIScale.scale(top)), side, side);
            button.setVisible(layout.panes().contains(pane));
            button.setIcon(alone ? restore : enlarge);
            button.setToolTipText(ActionId.ONE_PANE.tip(alone ? "Four Panes" : "Fill the Window"));
        });
    }
}
