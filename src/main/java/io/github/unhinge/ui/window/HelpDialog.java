package io.github.unhinge.ui.window;

import static io.github.unhinge.ui.widget.Components.hideOnEscape;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.KeyMap;
import io.github.unhinge.ui.state.MouseScheme;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.ScrollPaneConstants;
import net.miginfocom.swing.MigLayout;

/** Lists every gesture and key, in a window that can stay open beside the panes. */
final class HelpDialog extends JDialog {
    private static final String GAP = "   ";

    private static final String NO_KEY = "(none)";

    private final JPanel table = new JPanel(new MigLayout("insets 14 20 16 20, gap 22 3, wrap 3"));

    private KeyMap keys = new KeyMap(MouseScheme.UNHINGE, false);

    HelpDialog(JFrame owner) {
        super(owner, ActionId.HELP.label());
        JScrollPane scroller = new JScrollPane(
                table,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getVerticalScrollBar().setUnitIncrement(UIScale.scale(16));
        setContentPane(scroller);
        hideOnEscape(this);
    }

    void open(KeyMap inForce) {
        list(inForce);
        pack();
        Rectangle screen = getGraphicsConfiguration().getBounds();
        setSize(Math.min(getWidth(), screen.width), Math.min(getHeight(), screen.height * 9 / 10));
        setLocationRelativeTo(getOwner());
        setVisible(true);
    }

    void list(KeyMap inForce) {
        if (inForce.equals(keys) && table.getComponentCount() > 0) {
            return;
        }
        keys = inForce;
        table.removeAll();
        for (String heading : List.of("To", "Mouse or trackpad", "Keys")) {
            table.add(PlainText.label(heading, "heading"));
        }
        table.add(new JSeparator(), "span, growx");
        addSchemeKeys();
        addNavigation(keys.scheme());
        addTools();
        addPanes();
        table.revalidate();
        table.repaint();
    }

    private void addSchemeKeys() {
        keys.schemeKeys().values().stream().sorted().forEach(id -> row(id.fullName(), "", keys(id)));
        if (!keys.schemeKeys().isEmpty()) {
            table.add(new JSeparator(), "span, growx");
        }
    }

    private void addNavigation(MouseScheme mouse) {
        row("Tumble", gestures(mouse, Tool.TUMBLE, "Drag"), "Arrows");
        row("Pan", gestures(mouse, Tool.PAN, "Drag in an orthographic pane"), "Shift+arrows");
        row("Zoom to the pointer", gestures(mouse, Tool.ZOOM, "Scroll"), "+", "−");
        row("Zoom to a rectangle", "Ctrl+Alt+drag", keys(ActionId.RECTANGLE));
        row("Look around", gestures(mouse, Tool.LOOK, "The Look tool"), "I", "J", "K", "L");
        row(
                "Walk",
                "The Walk tool; click a floor to stand",
                "W",
                keys.actionFor(KeyStrokes.parse("A")).isEmpty() ? "A" : "A (Walk tool)",
                "S",
                "D",
                "Q down",
                "E up");
        row("Steer while walking", "Drag", "J", "L", "Arrows");
        row(
                "Roll",
                gestures(mouse, Tool.ROLL, "Ctrl+drag"),
                "U",
                "O",
                keys.shownKey(ActionId.LEVEL)
                        .map(key -> KeyStrokes.label(key) + " levels")
                        .orElse(""));
        row("Set the pivot", "Double click the model", keys(ActionId.PIVOT));
        row("Look square at a face", "Right click it", keys(ActionId.LOOK_SQUARE));
        row(
                "Frame the model",
                "",
                keys(ActionId.FRAME_ALL, ActionId.FRAME, ActionId.FRAME_CAMERA).replace(NO_KEY + GAP, "")
                        + " with the camera");
        row(
                "Front, right, top",
                "Click the view cube",
                keys(ActionId.FRONT, ActionId.RIGHT, ActionId.TOP),
                keys.schemeKeys().containsValue(ActionId.BACK) ? "" : "Shift: opposite side");
        row("Isometric; parallel", "", keys(ActionId.ISO, ActionId.PARALLEL));
        row("Previous view, next view", "", keys(ActionId.PREVIOUS_VIEW, ActionId.NEXT_VIEW));
        row(
                "Name a view, go to one",
                "",
                keys(ActionId.NAME_VIEW),
                keys.namedViewKey(0)
                        .map(key -> KeyStrokes.label(key) + " to "
                                + keys.namedViewKeys().size())
                        .orElse(NO_KEY));
    }

    private void addTools() {
        row(
                "Choose a tool",
                "Tumble, Look, Walk, Pan, Zoom",
                keys(ActionId.TUMBLE, ActionId.LOOK, ActionId.WALK, ActionId.PAN, ActionId.ZOOM));
        row("Turn about an axis", "Click an edge, and drag", keys(ActionId.AXIS));
        row("Measure", "Click a face or an edge, or two", keys(ActionId.FEATURE), "Ctrl+click: a whole part");
        row("Measure an edge loop", "With Measure, double click an edge");
        row("Pin a note", "Click the model", keys(ActionId.NOTE));
        row(
                "Distance, angle, circle",
                "Click points in any pane",
                keys(ActionId.DISTANCE, ActionId.ANGLE, ActionId.CIRCLE),
                "Enter picks a point");
        row("Overall dimensions", "", keys(ActionId.OVERALL));
        row("Cut a section, flip it", "The Section tool: drag", keys(ActionId.SECTION, ActionId.FLIP_SECTION));
        row("Select a part", "Click it; Ctrl+click adds");
        row(
                "Hide, isolate, see through",
                "Right click the part",
                keys(ActionId.HIDE, ActionId.ISOLATE, ActionId.SEE_THROUGH));
        row("Compare, handles, pipeline", "", keys(ActionId.COMPARE, ActionId.HANDLES, ActionId.PIPELINE));
        row("Cancel a drag", "", "Esc");
    }

    private void addPanes() {
        row("Change a pane", "Click its title", keys(ActionId.PANE_MENU), "A view key over the pane");
        row("Next style: all panes, one pane", "", keys(ActionId.NEXT_STYLE, ActionId.NEXT_PANE_STYLE));
        row("Show one pane or all", "The button in its corner", keys(ActionId.ONE_PANE));
        row("Choose a pane", "Point at it", keys(ActionId.NEXT_PANE));
        row("Resize panes or columns", "Drag a divider");
        row("Step through the results", "Click a row or a mark", keys(ActionId.TO_RESULTS) + ", then Up and Down");
        row("Hide or show a column", "Double click its divider", keys(ActionId.SIDE_COLUMN, ActionId.PARTS_COLUMN));
        row("Undo, redo", "Click a history entry", keys(ActionId.UNDO, ActionId.REDO));
        row("Find an action; type a move", "", keys(ActionId.SEARCH, ActionId.CONSOLE));
        row("Read about the tool in use", "Help > Manual for This Tool", keys(ActionId.MANUAL));
        row("Open, reload, save", "Drop a file on the window", keys(ActionId.OPEN, ActionId.RELOAD, ActionId.SAVE));
    }

    private void row(String purpose, String mouse, String... keys) {
        table.add(new JLabel(purpose));
        table.add(PlainText.label(mouse, "muted"));
        table.add(PlainText.label(String.join(GAP, keys), "keys"));
    }

    /** A scheme's own gestures for a tool, before the one that all schemes have. */
    private static String gestures(MouseScheme mouse, Tool tool, String usual) {
        Stream<String> own =
                mouse.bindings().stream().filter(each -> each.tool() == tool).map(MouseScheme.Binding::gesture);
        return Stream.concat(own, Stream.of(usual)).collect(Collectors.joining(" · "));
    }

    private String keys(ActionId... ids) {
        return Arrays.stream(ids)
                .map(id -> keys.shownKey(id).map(KeyStrokes::label).orElse(NO_KEY))
                .collect(Collectors.joining(GAP));
    }
}
