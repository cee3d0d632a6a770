package io.github.unhinge.ui.window;

import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.history.HistoryColumn;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.panel.SideTabs;
import java.awt.Toolkit;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/**
 * The panels over the history. To build, lay out and paint them takes a fifth of a launch, so their place stays empty
 * until the first picture is on the screen, or until an action needs them.
 */
final class SideColumn extends JPanel {
    private record Parts(SideTabs tabs, HistoryColumn history) {}

    private final PanelContext desk;
    private final Supplier<Theme> theme;
    private @Nullable Parts parts;

    SideColumn(PanelContext desk, Supplier<Theme> theme) {
        super(new MigLayout("insets 0, gap 0, wrap", "[0:0,grow,fill]", "[60:pref:pref,fill][][150:150,grow,fill]"));
        this.desk = desk;
        this.theme = theme;
        desk.actions().bind(ActionId.HEALTH, () -> parts().tabs().showHealth());
        HistoryColumn.bind(desk.actions(), desk.workbench(), () -> parts().history());
        desk.panes().onPicture((picture, millis) -> {
            if (parts == null) {
                SwingUtilities.invokeLater(this::fill);
            }
        });
    }

    private void fill() {
        Toolkit.getDefaultToolkit().sync();
        parts();
    }

    private Parts parts() {
        if (parts == null) {
            parts = new Parts(
                    new SideTabs(desk),
                    new HistoryColumn(
                            desk.workbench(),
                            desk.navigator(),
                            desk.actions(),
                            theme,
                            desk.panes()::requestFocusInWindow));
            add(parts.tabs(), "hmin 0");
            add(new JSeparator());
            add(parts.history());
            validate();
            repaint();
        }
        return parts;
    }
}
