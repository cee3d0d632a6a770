package io.github.unhinge.ui.action;

import io.github.unhinge.ui.widget.KeyStrokes;
import java.util.Arrays;
import java.util.List;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Every action's name, icon and keys. The first key is the one that menus and tooltips show. */
public enum ActionId {
    OPEN("Open…", "open", "menu O"),
    ADD("Add…", null, "menu shift O"),
    REMOVE_FILE("Remove This File", null, ""),
    RELOAD("Reload", null, "menu R, F5"),
    CLEAR_RECENT("Clear List", null, ""),
    SAVE("Save Workspace", null, "menu S"),
    SAVE_AS("Save Workspace As…", null, "menu shift S"),
    EXPORT_PICTURE("Export Picture…", null, "menu E"),
    EXPORT_DRAWING("Export Drawing…", null, "menu shift E"),
    EXPORT_ANIMATION("Export Animation…", null, ""),
    COPY_PICTURE("Copy Picture", null, "menu shift P"),
    QUIT("Quit", null, "menu Q"),
    UNDO("Undo", "undo", "menu Z, OPEN_BRACKET"),
    REDO("Redo", "redo", "menu shift Z, ctrl Y, CLOSE_BRACKET"),
    COPY_MOVE("Copy Move as Text", null, "menu shift C"),
    COPY_STATE("Copy State as Script", null, ""),
    COPY_PATH("Copy Path as Script", null, ""),
    CONSOLE("Type a Move", null, "menu K"),
    TUMBLE("Tumble", "tumble", "T"),
    LOOK("Look Around", "look", "G"),
    WALK("Walk", "walk", "M"),
    PAN("Pan", "pan", "P"),
    ZOOM("Zoom", "zoom", "Z"),
    AXIS("Turn About an Axis", "axis", "Y"),
    DISTANCE("Measure Distance", "distance", "R"),
    ANGLE("Measure Angle", "angle", "shift R"),
    CIRCLE("Measure Hole", "circle", "B"),
    SECTION("Section", "section", "X"),
    FLIP_SECTION("Flip Section", null, "shift X"),
    REMOVE_SECTION("Remove Section", null, ""),
    OVERALL("Overall Dimensions", null, "N"),
    CLEAR_MEASUREMENTS("Delete All Measurements", null, ""),
    HIDE("Hide", null, "shift H"),
    SHOW("Show", null, ""),
    ISOLATE("Isolate", null, "SLASH"),
    SEE_THROUGH("See Through", null, "shift T"),
    FRAME_SELECTION("Frame", null, ""),
    SHOW_ALL("Show All Parts", null, "shift SLASH"),
    EXPLODE("Explode", null, ""),
    FILE_COLOURS("From the File", null, ""),
    PART_COLOURS("One for Each Part", null, ""),
    NO_COLOURS("None", null, ""),
    HEALTH("Check Health", null, ""),
    WIRE("Wire", null, ""),
    HIDDEN("Hidden", null, ""),
    OUTLINE("Outline", null, ""),
    SHADED("Shaded", null, ""),
    NEXT_STYLE("Next Style", null, "V"),
    NEXT_PANE_STYLE("Next Style in This Pane", null, "shift V"),
    DASHED("Dash Hidden Lines", null, ""),
    COMPARE("Compare with Parallel", "compare", "6"),
    WIPE("Wipe Between Them", null, "shift 6"),
    HANDLES("Camera Handles", "handles", "8"),
    PIPELINE("Pipeline", "pipeline", "4"),
    FRAME("Frame Selection or Model", "frame", "F"),
    FRAME_CAMERA("Frame Model and Camera", "frame-camera", "shift F"),
    PIVOT("Pivot Under Pointer", null, "C"),
    LEVEL("Level the Horizon", "level", "H"),
    FRONT("Front", null, "1, NUMPAD1"),
    BACK("Back", null, "shift 1, shift NUMPAD1"),
    RIGHT("Right", null, "3, NUMPAD3"),
    LEFT("Left", null, "shift 3, shift NUMPAD3"),
    TOP("Top", null, "7, NUMPAD7"),
    BOTTOM("Bottom", null, "shift 7, shift NUMPAD7"),
    ISO("Isometric", null, "0, NUMPAD0"),
    PARALLEL("Parallel Projection", "parallel", "5, NUMPAD5"),
    FOLLOW("Flat Panes Follow Camera", "follow", ""),
    Y_UP("Y Up", null, ""),
    Z_UP("Z Up", null, ""),
    NAME_VIEW("Name This View…", "name-view", "menu D"),
    ONE_PANE("One Pane", "one-pane", "SPACE"),
    NEXT_PANE("Next Pane", null, "F6"),
    EVEN_PANES("Even Out Panes", null, ""),
    GLIDE("Glide Between Views", null, ""),
    LIGHT("Light Theme", null, ""),
    DARK("Dark Theme", null, ""),
    HELP("Gestures and Keys", "help", "F1"),
    ABOUT("About Unhinge", null, "");

    private final String label;
    private final @Nullable String icon;
    private final String keys;

    ActionId(String label, @Nullable String icon, String keys) {
        this.label = label;
        this.icon = icon;
        this.keys = keys;
    }

    public String label() {
        return label;
    }

    @Nullable
    String icon() {
        return icon;
    }

    public List<KeyStroke> keys() {
        return keys.isEmpty()
                ? List.of()
                : Arrays.stream(keys.split(", ")).map(KeyStrokes::parse).toList();
    }

    /** A name with the first key after it, for a tooltip. */
    public String tip(String name) {
        return keys.isEmpty() ? name : name + " (" + KeyStrokes.label(keys().get(0)) + ")";
    }
}
