package io.github.unhinge.ui.window;

import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.ui.history.HistoryColumn;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.panel.SideTabs;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import net.miginfocom.swing.MigLayout;

/** The column beside the panes: the panels, over the history. */
final class SideColumn extends JPanel {
    SideColumn(PanelContext context, Supplier<Theme> theme) {
        super(new MigLayout("insets 0, gap 0, wrap", "[0:0,grow,fill]", "[60:pref:pref,fill][][150:150,grow,fill]"));
        add(new SideTabs(context), "hmin 0");
        add(new JSeparator());
        add(new HistoryColumn(context, theme));
    }
}
