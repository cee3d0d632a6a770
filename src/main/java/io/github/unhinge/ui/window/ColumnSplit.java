package io.github.unhinge.ui.window;

import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.ui.file.SettingsSaver;
import io.github.unhinge.workspace.Settings;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.Timer;
import javax.swing.plaf.basic.BasicSplitPaneUI;

/**
 * A divider that the user can drag, or double click to fold the part on one side of it away. That part keeps its size
 * when the window's changes, and both size and fold are remembered.
 */
final class ColumnSplit extends JSplitPane {
    /** A part that is dragged smaller than this folds, in logical pixels. */
    private static final int LEAST = 90;

    private static final int SETTLE_MILLIS = 400;

    /** Where the part lies that keeps its size. */
    enum Place {
        LEFT,
        RIGHT,
        TOP
    }

    private final String key;
    private final Place side;
    private final JComponent part;
    private final IntUnaryOperator usualSize;
    private final SettingsSaver saver;
    private final Timer settled = new Timer(SETTLE_MILLIS, event -> remember());
    private Settings.Column column;
    private boolean wanted = true;
    private Runnable onFold = () -> {};

    /** Swing moves the divider too, while it lays out; only at other times is a move the user's. */
    private boolean listening;

    /** {@code usualSize} gives the part's size from the room that there is, both in pixels, until the user has chosen one. */
    ColumnSplit(
            String name,
            Place side,
            JComponent part,
            JComponent rest,
            IntUnaryOperator usualSize,
            SettingsSaver saver) {
        super(
                side == Place.TOP ? VERTICAL_SPLIT : HORIZONTAL_SPLIT,
                true,
                side == Place.RIGHT ? rest : part,
                side == Place.RIGHT ? part : rest);
        this.key = name.toLowerCase(Locale.ROOT).replace(' ', '-');
        this.side = side;
        this.part = part;
        this.usualSize = usualSize;
        this.saver = saver;
        column = saver.current().column(key);
        named(this, name);
        part.setMinimumSize(new Dimension());
        rest.setMinimumSize(new Dimension());
        settled.setRepeats(false);
        listening = true;
    }

    boolean isFolded() {
        return column.folded();
    }

    void setFolded(boolean folded) {
        change(new Settings.Column(column.size(), folded));
    }

    void onFold(Runnable listener) {
        onFold = listener;
    }

    /** A part that is not wanted goes with its divider, and is not remembered as folded. */
    void setWanted(boolean shown) {
        if (shown != wanted) {
            wanted = shown;
            revalidate();
        }
    }

    /** Saves a change that has not been saved yet. */
    void remember() {
        settled.stop();
        if (!column.equals(saver.current().column(key))) {
            saver.change(settings -> settings.setColumn(key, column));
        }
    }

    @Override
    public void setDividerLocation(int location) {
        if (!listening) {
            super.setDividerLocation(location);
            return;
        }
        int size = UIScale.unscale(side == Place.RIGHT ? room() - location : location);
        change(size < LEAST ? new Settings.Column(column.size(), true) : new Settings.Column(size, false));
    }

    @Override
    public void doLayout() {
        listening = false;
        setDividerSize(wanted ? UIScale.scale(5) : 0);
        int chosen = column.size() > 0 ? UIScale.scale(column.size()) : usualSize.applyAsInt(room());
        int size = wanted && !column.folded() ? Math.max(0, Math.min(chosen, room() - UIScale.scale(LEAST))) : 0;
        // In the first pass after a change of size, Swing shares that change out and ignores the divider's place.
        super.doLayout();
        setDividerLocation(side == Place.RIGHT ? room() - size : size);
        super.doLayout();
        // A folded part must not take the keyboard's focus.
        for (Component child : part.getComponents()) {
            child.setVisible(size > 0);
        }
        listening = true;
    }

    /** A form that grows must lay this out again. */
    @Override
    public boolean isValidateRoot() {
        return side != Place.TOP;
    }

    @Override
    public void updateUI() {
        boolean before = listening;
        listening = false;
        super.updateUI();
        listening = before;
        ((BasicSplitPaneUI) getUI()).getDivider().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    setFolded(!isFolded());
                }
            }
        });
    }

    private int room() {
        return (side == Place.TOP ? getHeight() : getWidth()) - getDividerSize();
    }

    private void change(Settings.Column changed) {
        if (!changed.equals(column)) {
            column = changed;
            settled.restart();
            revalidate();
            onFold.run();
        }
    }
}
