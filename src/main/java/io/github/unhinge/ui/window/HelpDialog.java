package io.github.unhinge.ui.window;

import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.ViewActions;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.KeyStroke;
import net.miginfocom.swing.MigLayout;

/** Lists every gesture and key, in a window that can stay open beside the panes. */
final class HelpDialog extends JDialog {
    private static final String GAP = "   ";

    private record Row(String purpose, String mouse, String also, String keys) {}

    HelpDialog(JFrame owner) {
        super(owner, ActionId.HELP.label());
        JPanel table = new JPanel(new MigLayout("insets 14 20 16 20, gap 22 3, wrap 4"));
        for (String heading : List.of("To", "Mouse or trackpad", "Also", "Keys")) {
            table.add(PlainText.label(heading, "heading"));
        }
        table.add(new JSeparator(), "span, growx");
        for (Row row : rows()) {
            table.add(new JLabel(row.purpose()));
            table.add(PlainText.label(row.mouse(), "muted"));
            table.add(PlainText.label(row.also(), "muted"));
            table.add(PlainText.label(row.keys(), "keys"));
        }
        JScrollPane scroller = new JScrollPane(table);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        setContentPane(scroller);
        getRootPane()
                .registerKeyboardAction(
                        event -> setVisible(false),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    void open() {
        pack();
        Rectangle screen = getGraphicsConfiguration().getBounds();
        setSize(Math.min(getWidth(), screen.width), Math.min(getHeight(), screen.height));
        setLocationRelativeTo(getOwner());
        setVisible(true);
    }

    private static List<Row> rows() {
        String namedViews = KeyStrokes.label(ViewActions.namedViewKey(0)) + " to " + ViewActions.KEYED_VIEWS;
        return List.of(
                new Row("Tumble", "Drag in Perspective", "Alt+left", "Arrows"),
                new Row("Pan", "Shift+drag; any drag in a flat pane", "Middle, Alt+middle", "Shift+arrows"),
                new Row("Zoom to the pointer", "Scroll", "Alt+right", "+" + GAP + "−"),
                new Row("Look around", "The Look tool", "Right drag", String.join(GAP, "I", "J", "K", "L")),
                new Row("Move the eye", "The Walk tool", "", String.join(GAP, "W", "A", "S", "D", "Q down", "E up")),
                new Row("Roll", "Ctrl+drag", "", String.join(GAP, "U", "O", keys(ActionId.LEVEL) + " levels")),
                new Row("Set the pivot", "Double click the model", "", keys(ActionId.PIVOT)),
                new Row("Turn about an axis", "The Axis tool: click an edge, drag", "", keys(ActionId.AXIS)),
                new Row(
                        "Distance, angle, hole",
                        "Click points in any pane",
                        "Enter clicks",
                        keys(ActionId.DISTANCE, ActionId.ANGLE, ActionId.CIRCLE)),
                new Row("Overall dimensions", "", "", keys(ActionId.OVERALL)),
                new Row(
                        "Section, flip it",
                        "The Section tool: drag",
                        "",
                        keys(ActionId.SECTION, ActionId.FLIP_SECTION)),
                new Row("Style of all panes, of one", "", "", keys(ActionId.NEXT_STYLE, ActionId.NEXT_PANE_STYLE)),
                new Row(
                        "Compare, handles, pipeline",
                        "",
                        "",
                        keys(ActionId.COMPARE, ActionId.HANDLES, ActionId.PIPELINE)),
                new Row("Cancel a drag", "", "", "Esc"),
                new Row(
                        "Choose a tool",
                        "Tumble, Look, Walk, Pan, Zoom",
                        "",
                        keys(ActionId.TUMBLE, ActionId.LOOK, ActionId.WALK, ActionId.PAN, ActionId.ZOOM)),
                new Row("Frame the model", "", "", keys(ActionId.FRAME, ActionId.FRAME_CAMERA) + " with the camera"),
                new Row(
                        "Front, right, top",
                        "Click an axis of Perspective's triad",
                        "",
                        keys(ActionId.FRONT, ActionId.RIGHT, ActionId.TOP)),
                new Row("Back, left, bottom", "", "", keys(ActionId.BACK, ActionId.LEFT, ActionId.BOTTOM)),
                new Row("Isometric", "", "", keys(ActionId.ISO)),
                new Row("Perspective or parallel", "", "", keys(ActionId.PARALLEL)),
                new Row("Name a view, go to one", "", "", keys(ActionId.NAME_VIEW) + GAP + namedViews),
                new Row("Type a move", "", "", keys(ActionId.CONSOLE)),
                new Row("One pane or four", "Double click its title", "", keys(ActionId.ONE_PANE)),
                new Row("Choose a pane", "Point at it", "", keys(ActionId.NEXT_PANE)),
                new Row("Resize the panes", "Drag the divider", "Double click evens", ""),
                new Row("Undo", "Click a history entry", "", allKeys(ActionId.UNDO)),
                new Row("Redo", "Click a history entry", "", allKeys(ActionId.REDO)),
                new Row(
                        "Open, reload, save",
                        "Drop a file on the window",
                        "",
                        keys(ActionId.OPEN, ActionId.RELOAD, ActionId.SAVE)));
    }

    private static String keys(ActionId... ids) {
        return Arrays.stream(ids).map(id -> KeyStrokes.label(id.keys().get(0))).collect(Collectors.joining(GAP));
    }

    private static String allKeys(ActionId id) {
        return id.keys().stream().map(KeyStrokes::label).collect(Collectors.joining(GAP));
    }
}
