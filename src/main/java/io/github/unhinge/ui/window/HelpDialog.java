package io.github.unhinge.ui.window;

import static io.github.unhinge.ui.widget.Components.hideOnEscape;

import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.ViewActions;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import net.miginfocom.swing.MigLayout;

/** Lists every gesture and key, in a window that can stay open beside the panes. */
final class HelpDialog extends JDialog {
    private static final String GAP = "   ";

    private final JPanel table = new JPanel(new MigLayout("insets 14 20 16 20, gap 22 3, wrap 4"));

    HelpDialog(JFrame owner) {
        super(owner, ActionId.HELP.label());
        for (String heading : List.of("To", "Mouse or trackpad", "Also", "Keys")) {
            table.add(PlainText.label(heading, "heading"));
        }
        table.add(new JSeparator(), "span, growx");
        addRows();
        JScrollPane scroller = new JScrollPane(table);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        setContentPane(scroller);
        hideOnEscape(this);
    }

    void open() {
        pack();
        Rectangle screen = getGraphicsConfiguration().getBounds();
        setSize(Math.min(getWidth(), screen.width), Math.min(getHeight(), screen.height));
        setLocationRelativeTo(getOwner());
        setVisible(true);
    }

    private void addRows() {
        String namedViews = KeyStrokes.label(ViewActions.namedViewKey(0)) + " to " + ViewActions.KEYED_VIEWS;
        row("Tumble", "Drag in Perspective", "Alt+left", "Arrows");
        row("Pan", "Shift+drag; any drag in a flat pane", "Middle, Alt+middle", "Shift+arrows");
        row("Zoom to the pointer", "Scroll", "Alt+right", "+", "−");
        row("Look around", "The Look tool", "Right drag", "I", "J", "K", "L");
        row("Move the eye", "The Walk tool", "", "W", "A", "S", "D", "Q down", "E up");
        row("Roll", "Ctrl+drag", "", "U", "O", keys(ActionId.LEVEL) + " levels");
        row("Set the pivot", "Double click the model", "", keys(ActionId.PIVOT));
        row("Turn about an axis", "The Axis tool: click an edge, drag", "", keys(ActionId.AXIS));
        row(
                "Distance, angle, hole",
                "Click points in any pane",
                "Enter clicks",
                keys(ActionId.DISTANCE, ActionId.ANGLE, ActionId.CIRCLE));
        row("Overall dimensions", "", "", keys(ActionId.OVERALL));
        row("Section, flip it", "The Section tool: drag", "", keys(ActionId.SECTION, ActionId.FLIP_SECTION));
        row("Style of all panes, of one", "", "", keys(ActionId.NEXT_STYLE, ActionId.NEXT_PANE_STYLE));
        row("Compare, handles, pipeline", "", "", keys(ActionId.COMPARE, ActionId.HANDLES, ActionId.PIPELINE));
        row("Cancel a drag", "", "", "Esc");
        row(
                "Choose a tool",
                "Tumble, Look, Walk, Pan, Zoom",
                "",
                keys(ActionId.TUMBLE, ActionId.LOOK, ActionId.WALK, ActionId.PAN, ActionId.ZOOM));
        row("Select a part", "Click it; Ctrl+click adds", "", "");
        row(
                "Hide, isolate, see through",
                "Right click the part",
                "",
                keys(ActionId.HIDE, ActionId.ISOLATE, ActionId.SEE_THROUGH));
        row("Frame the selection or model", "", "", keys(ActionId.FRAME, ActionId.FRAME_CAMERA) + " with the camera");
        row(
                "Front, right, top",
                "Click an axis of Perspective's triad",
                "",
                keys(ActionId.FRONT, ActionId.RIGHT, ActionId.TOP));
        row("Back, left, bottom", "", "", keys(ActionId.BACK, ActionId.LEFT, ActionId.BOTTOM));
        row("Isometric", "", "", keys(ActionId.ISO));
        row("Perspective or parallel", "", "", keys(ActionId.PARALLEL));
        row("Name a view, go to one", "", "", keys(ActionId.NAME_VIEW), namedViews);
        row("Type a move", "", "", keys(ActionId.CONSOLE));
        row("One pane or four", "Double click its title", "", keys(ActionId.ONE_PANE));
        row("Choose a pane", "Point at it", "", keys(ActionId.NEXT_PANE));
        row("Resize the panes", "Drag the divider", "Double click evens");
        row("Undo", "Click a history entry", "", allKeys(ActionId.UNDO));
        row("Redo", "Click a history entry", "", allKeys(ActionId.REDO));
        row("Open, reload, save", "Drop a file on the window", "", keys(ActionId.OPEN, ActionId.RELOAD, ActionId.SAVE));
    }

    private void row(String purpose, String mouse, String also, String... keys) {
        table.add(new JLabel(purpose));
        table.add(PlainText.label(mouse, "muted"));
        table.add(PlainText.label(also, "muted"));
        table.add(PlainText.label(String.join(GAP, keys), "keys"));
    }

    private static String keys(ActionId... ids) {
        return Arrays.stream(ids).map(id -> KeyStrokes.label(id.keys().get(0))).collect(Collectors.joining(GAP));
    }

    private static String allKeys(ActionId id) {
        return id.keys().stream().map(KeyStrokes::label).collect(Collectors.joining(GAP));
    }
}
