package io.github.unhinge.ui.sheet;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.export.sheet.SheetItem;
import io.github.unhinge.export.sheet.TitleText;
import io.github.unhinge.move.sheet.SetTitleField;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.view.sheet.TitleField;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** The text field that opens over a cell of the title block. Enter or leaving it keeps the text, Tab goes on, and Esc drops it. */
final class TitleFieldEditor {
    /** A cell may be too small to type in while the whole sheet shows. */
    private static final int LEAST_WIDTH = 180;

    private final SheetSession session;
    private final SheetCanvas canvas;
    private final JTextField field = Components.styled(new JTextField(), "paper");

    private @Nullable SheetItem cell;
    private String before = "";

    TitleFieldEditor(SheetSession session, SheetCanvas canvas) {
        this.session = session;
        this.canvas = canvas;
        field.setVisible(false);
        field.setOpaque(false);
        field.setFocusTraversalKeysEnabled(false);
        field.addActionListener(event -> commit());
        Components.onKey(field, "ESCAPE", this::close);
        Components.onKey(field, "TAB", () -> step(1));
        Components.onKey(field, "shift TAB", () -> step(-1));
        ActionId.UNDO
                .keys()
                .forEach(key ->
                        field.registerKeyboardAction(event -> field.setText(before), key, JComponent.WHEN_FOCUSED));
        Components.onFocusLost(field, event -> {
            if (!event.isTemporary() && !field.hasFocus()) {
                commit();
            }
        });
        canvas.add(field);
    }

    static TitleField fieldOf(SheetItem cell) {
        return Keywords.parse(TitleField.class, cell.id());
    }

    static String nameOf(SheetItem cell) {
        return Keywords.title(fieldOf(cell)).replace('-', ' ');
    }

    void open(SheetItem next) {
        keepText();
        cell = next;
        before = TitleText.of(session.scene(), fieldOf(next));
        Components.named(field, nameOf(next)).setText(before);
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, nameOf(next));
        Rectangle box = canvas.zoom().inCanvas(next.hit()).getBounds();
        int width = Math.min(canvas.getWidth(), Math.max(box.width, UIScale.scale(LEAST_WIDTH)));
        int height = field.getPreferredSize().height;
        field.setBounds(
                Math.max(0, Math.min(canvas.getWidth() - width, box.x)),
                Math.max(0, Math.min(canvas.getHeight() - height, box.y + (box.height - height) / 2)),
                width,
                height);
        field.setVisible(true);
        field.selectAll();
        field.requestFocusInWindow();
        session.say(nameOf(next) + ": Enter keeps the text, Tab goes to the next field, and Esc cancels.");
    }

    boolean isOpen() {
        return cell != null;
    }

    /** Keeps what has been typed, if the field is open. */
    void commit() {
        keepText();
        close();
    }

    private void keepText() {
        SheetItem edited = cell;
        String text = field.getText().strip();
        if (edited != null && !text.equals(before)) {
            before = text;
            session.perform(() -> new SetTitleField(fieldOf(edited), text));
        }
    }

    private void close() {
        if (cell != null) {
            cell = null;
            if (field.hasFocus()) {
                canvas.requestFocusInWindow();
            }
            field.setVisible(false);
            session.say("");
        }
    }

    /** Goes through the cells in reading order. */
    private void step(int direction) {
        List<SheetItem> cells = canvas.sheet().stream()
                .flatMap(sheet -> sheet.items().stream())
                .filter(item -> item.kind() == SheetItem.Kind.TITLE_FIELD)
                .sorted(Comparator.comparingInt((SheetItem item) -> item.hit().getBounds().y)
                        .thenComparingInt(item -> item.hit().getBounds().x))
                .toList();
        int at = cells.stream().map(SheetItem::id).toList().indexOf(cell == null ? "" : cell.id());
        if (at >= 0) {
            open(cells.get(Math.floorMod(at + direction, cells.size())));
        }
    }
}
