package io.github.unhinge.ui.pane;

import static io.github.unhinge.ui.widget.Components.iconButton;
import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.overlay.PaneLabels;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.awt.Cursor;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** Each pane's two buttons: its title, which opens its menu, and the one in the corner that makes it fill the window. */
final class PaneButtons {
    private static final int SIDE = 22;
    private static final int INSET = 4;

    private record ButtonPair(JButton title, JButton enlarge) {}

    private final Map<Pane, ButtonPair> buttons = new EnumMap<>(Pane.class);
    private final Icon enlarge = Icons.of("one-pane");
    private final Icon restore = Icons.of("four-panes");

    PaneButtons(JComponent canvas, PaneState panes, Consumer<Pane> onTitle) {
        for (Pane pane : Pane.values()) {
            JButton title =
                    styled(iconButton("menu", "Menu of " + Keywords.title(pane), () -> onTitle.accept(pane)), "title");
            title.setHorizontalAlignment(SwingConstants.TRAILING);
            title.setToolTipText(ActionId.PANE_MENU.tip("Choose what this pane shows"));
            JButton corner =
                    iconButton("one-pane", "Enlarge or restore " + Keywords.title(pane), () -> panes.toggleAlone(pane));
            for (JButton button : List.of(title, corner)) {
                button.setFocusable(false);
                Components.refocusOnPress(button, canvas::requestFocusInWindow);
                button.setVisible(false);
                button.setCursor(Cursor.getDefaultCursor());
                canvas.add(button);
            }
            buttons.put(pane, new ButtonPair(title, corner));
        }
    }

    /**
     * Positions the buttons for the scene that is on screen, so that they move with the picture. The titles' text is
     * part of that picture.
     */
    void place(Scene scene, Palette palette) {
        PaneLayout layout = scene.layout();
        boolean alone = layout.alone() != null;
        buttons.forEach((pane, pair) -> {
            double cornerLeft = layout.size(pane).width() - SIDE - INSET - 2;
            place(
                    pair.title(),
                    layout,
                    pane,
                    INSET,
                    Math.min(cornerLeft - INSET, PaneLabels.titleEnd(scene, pane) + 14));
            place(pair.enlarge(), layout, pane, cornerLeft, SIDE);
            // The model may pass behind it.
            pair.enlarge().setBackground(Palette.faded(palette.background(), OverlayBuilder.PLATE_OPACITY));
            pair.enlarge().setIcon(alone ? restore : enlarge);
            pair.enlarge().setToolTipText(ActionId.ONE_PANE.tip(alone ? "All Panes" : "Fill the Window"));
        });
    }

    private static void place(JButton button, PaneLayout layout, Pane pane, double left, double width) {
        Pixel origin = layout.origin(pane);
        button.setBounds(
                scaled(origin.x() + left),
                scaled(origin.y() + PaneLayout.TITLE_HEIGHT - SIDE - 1),
                scaled(width),
                scaled(SIDE));
        button.setVisible(layout.panes().contains(pane));
    }

    private static int scaled(double logical) {
        return Math.round(UIScale.scale((float) logical));
    }
}
