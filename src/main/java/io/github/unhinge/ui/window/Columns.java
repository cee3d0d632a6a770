package io.github.unhinge.ui.window;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.file.SettingsSaver;
import io.github.unhinge.ui.history.HistoryColumn;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.panel.PartsColumn;
import io.github.unhinge.ui.panel.SideTabs;
import io.github.unhinge.ui.state.SelectedParts;
import io.github.unhinge.workspace.Settings;
import java.awt.BorderLayout;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The panes with the parts' column to their left, and to their right the side column of panels over the history. */
final class Columns {
    private static final int PARTS_WIDTH = 220;
    private static final int SIDE_WIDTH = 316;
    private static final int LEAST_HISTORY_HEIGHT = 112;

    private final ColumnSplit parts;
    private final ColumnSplit side;
    private final ColumnSplit history;

    Columns(JComponent middle, PanelContext context, SettingsSaver settings) {
        SideTabs tabs = new SideTabs(context, this::unfold);
        HistoryColumn past = new HistoryColumn(context, () -> settings.current().get(Settings.THEME), this::unfoldSide);
        history = new ColumnSplit(
                "Panels",
                ColumnSplit.FixedSide.TOP,
                holding(tabs),
                past,
                room -> Math.min(tabs.getPreferredSize().height, room - UIScale.scale(LEAST_HISTORY_HEIGHT)),
                settings);
        parts = new ColumnSplit(
                "Parts column",
                ColumnSplit.FixedSide.LEFT,
                holding(new PartsColumn(context)),
                middle,
                room -> Math.min(room / 3, UIScale.scale(PARTS_WIDTH)),
                settings);
        side = new ColumnSplit(
                "Side column",
                ColumnSplit.FixedSide.RIGHT,
                holding(history),
                parts,
                room -> UIScale.scale(SIDE_WIDTH),
                settings);
        bind(context, ActionId.PARTS_COLUMN, parts);
        bind(context, ActionId.SIDE_COLUMN, side);
        SelectedParts selected = context.state().selected();
        context.actions().enableWhen(ActionId.PARTS_COLUMN, selected::isPossible);
        context.state().changes().watch(() -> parts.setWanted(selected.isPossible()));
    }

    JComponent component() {
        return side;
    }

    void remember() {
        Stream.of(parts, side, history).forEach(ColumnSplit::remember);
    }

    private void unfold() {
        unfoldSide();
        history.setFolded(false);
    }

    /** It is laid out at once, so that what is in it can take the focus. */
    private void unfoldSide() {
        side.setFolded(false);
        side.validate();
    }

    private static void bind(PanelContext context, ActionId id, ColumnSplit split) {
        context.actions().bind(id, () -> split.setFolded(!split.isFolded()), () -> !split.isFolded());
        split.onFold(() -> {
            context.focusPanes();
            context.state().changes().changed();
        });
    }

    private static JPanel holding(JComponent content) {
        JPanel holder = new JPanel(new BorderLayout());
        holder.add(content);
        return holder;
    }
}
