package io.github.unhinge.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.move.inspection.Explode;
import io.github.unhinge.ui.tree.PartTree;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.workspace.Workspace;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;

/** The column left of the panes: the tree with its search, and the explode slider. It shows only for a model with several parts. */
public final class PartsColumn extends Form {
    private static final int STEPS = 100;

    private final PartTree tree;
    private Workspace searched;

    public PartsColumn(PanelContext context) {
        super(context, "insets 8 0 8 0, wrap, filly", "[0:0,grow,fill]");

        tree = new PartTree(context.state(), actions);
        JTextField search = Components.named(
                new JTextField(), "Find a part", "Lists the parts whose names contain this text. Enter selects them");
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Find a part");
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        search.addCaretListener(event -> tree.search(search.getText()));
        search.addActionListener(event -> tree.selectMatches());
        Components.onKey(search, "DOWN", tree::requestFocusInWindow);
        Components.onKey(search, "ESCAPE", () -> {
            search.setText("");
            context.focusPanes();
        });
        searched = workbench.workspace();
        context.state().changes().watch(() -> {
            if (!searched.equals(workbench.workspace())) {
                searched = workbench.workspace();
                search.setText("");
            }
        });
        JScrollPane scroller = new JScrollPane(
                tree,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        JSlider explode = slider(
                "Explode",
                "Explode the assembly. Measurements still refer to the assembled model",
                0,
                STEPS,
                () -> (int) Math.round(
                        STEPS * Math.min(1, workbench.state().inspection().explode())),
                step -> new Explode((double) step / STEPS));

        add(search, "gapx 8 8");
        add(scroller, "h 0:0, grow, pushy");
        add(new JLabel("Explode"), "split, growx 0, gapleft 10");
        add(explode, "wmin 0, gapright 6");
    }

    /** The width in which the parts' names can be read whole, in pixels. */
    public int widthForNames() {
        return tree.widthForNames() + UIManager.getInt("ScrollBar.width") + UIScale.scale(12);
    }
}
