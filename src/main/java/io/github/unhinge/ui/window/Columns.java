package io.github.unhinge.ui.window;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.file.SettingsSaver;
import io.github.unhinge.ui.history.HistoryColumn;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.panel.PartsColumn;
import io.github.unhinge.ui.panel.SideTabs;
import io.github.unhinge.ui.results.ResultsDrawer;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.view.setting.SettingType;
import io.github.unhinge.workspace.Settings;
import java.awt.BorderLayout;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The parts' column and the panes over the results, and to their right the side column of panels over the history. */
final class Columns {
    /** Whether a model of few parts gets the parts' column too. */
    private static final Setting<Boolean> TREE_FOR_FEW =
            new Setting<>("parts-column.for-few-parts", SettingType.BOOLEAN, false);

    /** Until the user drags its divider, the drawer takes no more than this fraction of the height. */
    private static final double RESULTS_FRACTION = 0.4;

    private static final int LEAST_PARTS_WIDTH = 190;
    private static final int SIDE_WIDTH = 316;
    private static final int LEAST_HISTORY_HEIGHT = 112;

    private final ColumnSplit parts;
    private final ColumnSplit side;
    private final ColumnSplit history;
    private final ColumnSplit drawer;
    private final ResultsDrawer results;
    private Assembly sizedFor = Assembly.EMPTY;

    Columns(JComponent middle, PanelContext context, SettingsSaver settings) {
        SideTabs tabs = new SideTabs(context, settings, this::unfold);
        HistoryColumn past = new HistoryColumn(context, () -> settings.current().get(Settings.THEME), this::unfoldSide);
        history = new ColumnSplit(
                "Panels",
                ColumnSplit.FixedSide.TOP,
                holding(tabs),
                past,
                room -> Math.min(tabs.getPreferredSize().height, room - UIScale.scale(LEAST_HISTORY_HEIGHT)),
                settings);
        PartsColumn tree = new PartsColumn(context);
        parts = new ColumnSplit(
                "Parts column",
                ColumnSplit.FixedSide.LEFT,
                holding(tree),
                middle,
                room -> Math.min(room / 3, Math.max(UIScale.scale(LEAST_PARTS_WIDTH), tree.widthForNames())),
                settings);
        results = new ResultsDrawer(context, this::foldResults);
        drawer = new ColumnSplit(
                "Results drawer",
                ColumnSplit.FixedSide.BOTTOM,
                holding(results),
                parts,
                room -> Math.min(results.getPreferredSize().height, (int) (RESULTS_FRACTION * room)),
                settings);
        side = new ColumnSplit(
                "Side column",
                ColumnSplit.FixedSide.RIGHT,
                holding(history),
                drawer,
                room -> UIScale.scale(SIDE_WIDTH),
                settings);
        bind(context, ActionId.SIDE_COLUMN, side, () -> side.setFolded(!side.isFolded()));
        bindParts(context, settings);
        bindResults(context);
    }

    ResultsDrawer results() {
        return results;
    }

    JComponent component() {
        return side;
    }

    void remember() {
        Stream.of(parts, side, history, drawer).forEach(ColumnSplit::remember);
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

    private void foldResults(boolean folded) {
        drawer.setWanted(results.hasTables());
        drawer.setFolded(folded);
        drawer.validate();
    }

    private void bindResults(PanelContext context) {
        context.state().changes().watch(() -> drawer.setWanted(results.hasTables()));
        bind(context, ActionId.RESULTS, drawer, () -> foldResults(!drawer.isFolded()));
        context.actions().enableWhen(ActionId.RESULTS, results::hasTables);
    }

    private void bindParts(PanelContext context, SettingsSaver settings) {
        WindowState state = context.state();
        BooleanSupplier hasFew = () -> state.workbench().assembly().hasFewParts();
        state.changes().watch(() -> {
            parts.setWanted(state.selected().isPossible()
                    && (!hasFew.getAsBoolean() || settings.current().get(TREE_FOR_FEW)));
            if (!state.workbench().assembly().equals(sizedFor)) {
                sizedFor = state.workbench().assembly();
                parts.revalidate();
            }
        });
        bind(context, ActionId.PARTS_COLUMN, parts, () -> {
            boolean opening = !parts.isOpen();
            if (hasFew.getAsBoolean()) {
                settings.set(TREE_FOR_FEW, opening);
            }
            if (opening || !hasFew.getAsBoolean()) {
                parts.setFolded(!opening);
            }
        });
        context.actions().enableWhen(ActionId.PARTS_COLUMN, state.selected()::isPossible);
    }

    private static void bind(PanelContext context, ActionId id, ColumnSplit split, Runnable toggle) {
        context.actions().bind(id, toggle, split::isOpen);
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
