package io.github.unhinge.ui.action;

import io.github.unhinge.ui.widget.KeyStrokes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Every action's name, icon and default keys; {@link KeyMap} has those in force. A name may begin with a topic and a
 * colon, which a menu leaves out.
 */
public enum ActionId {
    OPEN("Open…", "open", "menu O"),
    ADD("Add…", null, "menu shift O"),
    REMOVE_FILE("Remove This File", null, ""),
    RELOAD("Reload", null, "menu R, F5"),
    COMPARE_REVISION("Compare with Revision…", null, ""),
    WHAT_CHANGED("Show What Just Changed", null, "9"),
    CLEAR_RECENT("Recent Files: Clear List", null, ""),
    SAVE("Save Workspace", null, "menu S"),
    SAVE_AS("Save Workspace As…", null, "menu shift S"),
    PACK("Pack with Models and Pictures…", null, ""),
    PRINT("Print Drawing…", null, "menu P"),
    EXPORT_PICTURE("Export Picture…", null, "menu E"),
    EXPORT_DRAWING("Export Drawing…", null, "menu shift E"),
    EXPORT_MODEL("Export Model…", null, ""),
    EXPORT_PROFILE("Export DXF…", null, ""),
    EXPORT_TABLE("Export Table as CSV…", null, ""),
    EXPORT_HOLES("Export Holes as CSV…", null, ""),
    EXPORT_FINDINGS("Export Findings as PDF…", null, ""),
    EXPORT_REVIEW("Export Notes as a Review…", null, ""),
    EXPORT_CAMERA("Export Camera…", null, ""),
    EXPORT_ANIMATION("Export Animation…", null, ""),
    COPY_PICTURE("Copy Picture", null, "menu shift P"),
    QUIT("Quit", null, "menu Q"),
    UNDO("Undo", "undo", "menu Z"),
    REDO("Redo", "redo", "menu shift Z, ctrl Y"),
    PREVIOUS_VIEW("Previous View", null, "OPEN_BRACKET"),
    NEXT_VIEW("Next View", null, "CLOSE_BRACKET"),
    COPY_MOVE("Copy Move as Text", null, "menu shift C"),
    COPY_STATE("Copy State as Script", null, ""),
    COPY_PATH("Copy Path as Script", null, ""),
    CONSOLE("Type a Move", null, "menu K"),
    TUMBLE("Tumble", "tumble", "T"),
    LOOK("Look Around", "look", "G"),
    WALK("Walk", "walk", "M"),
    PAN("Pan", "pan", "P"),
    ZOOM("Zoom", "zoom", "Z"),
    RECTANGLE("Zoom to a Rectangle", null, "shift Z"),
    AXIS("Turn About an Axis", null, "Y"),
    FEATURE("Measure", "distance", "R"),
    DISTANCE("Points: Distance", null, "shift R"),
    ANGLE("Points: Angle", null, "shift B"),
    CIRCLE("Points: Circle", null, "B"),
    NOTE("Pin a Note", null, "shift N"),

    HOLE_CALLOUTS("Call Out Holes", null, ""),
    PMI("PMI Annotations", null, ""),
    SECTION("Section", "section", "X"),
    FLIP_SECTION("Flip Section", null, "shift X"),
    REMOVE_SECTION("Remove Section", null, ""),
    OVERALL("Overall Dimensions", null, "N"),
    CLEAR_MEASUREMENTS("Delete All Measurements", null, ""),
    HIDE("Part: Hide", null, "shift H"),
    SHOW("Part: Show", null, ""),
    ISOLATE("Part: Isolate", null, "SLASH"),
    SEE_THROUGH("Part: See Through", null, "shift T"),
    FRAME_SELECTION("Part: Frame", null, ""),
    SHOW_ALL("Show All Parts", null, "shift SLASH"),
    EXPLODE("Explode", null, ""),
    FILE_COLOURS("Colours: From the File", null, ""),
    PART_COLOURS("Colours: One for Each Part", null, ""),
    NO_COLOURS("Colours: None", null, ""),
    TOPOLOGY_COLOURS("Colours: Topology", null, ""),
    CHECKER_COLOURS("Colours: UV Checker", null, ""),
    ZEBRA_COLOURS("Colours: Zebra Stripes", null, ""),
    ORIENTATION_COLOURS("Colours: Face Orientation", null, ""),
    DISTORTION_COLOURS("Colours: Perspective Distortion", null, ""),
    OUTLINE_EDGES("Shaded Edges: Outline", null, ""),
    ALL_EDGES("Shaded Edges: All", null, ""),
    NO_EDGES("Shaded Edges: None", null, ""),
    SHOW_NORMALS("Show Normals", null, ""),
    SHOW_SEAMS("Show UV Seams", null, ""),
    HEALTH("Check: Health and Defects", null, ""),
    WALLS("Check: Wall Thickness", null, ""),
    INTERSECTIONS("Check: Intersections and Clashes", null, ""),
    OVERHANGS("Check: Overhangs", null, ""),
    HOLES("Check: List of Holes", null, ""),
    MASS("Check: Mass and Centre of Gravity", null, ""),
    PARTS_LIST("Check: Parts List", null, ""),
    UVS("Check: UVs", null, ""),
    TEXEL_DENSITY("Check: Texel Density", null, ""),
    TOPOLOGY("Check: Topology", null, ""),
    SYMMETRY("Check: Symmetry", null, ""),
    POLYGONS("Check: Polygons of Each Part", null, ""),
    WIRE("Style: Wire", null, ""),
    HIDDEN("Style: Hidden", null, ""),
    OUTLINE("Style: Outline", null, ""),
    SHADED("Style: Shaded", null, ""),
    NEXT_STYLE("Next Style", null, "V"),
    NEXT_PANE_STYLE("Next Style in This Pane", null, "shift V"),
    CREASE("Crease Angle: Other…", null, ""),
    POINT_SIZE("Point Size: Other…", null, ""),
    DASHED("Dash Hidden Lines", null, ""),
    COMPARE("Compare with Parallel", null, "6"),
    WIPE("Wipe Between Perspective and Parallel", null, "shift 6"),
    HANDLES("Camera Handles", null, "8"),
    PIPELINE("Pipeline", null, "4"),
    FRAME("Frame Selection or Model", null, "F"),
    FRAME_ALL("Frame Whole Model", null, ""),
    FRAME_CAMERA("Frame Model and Camera", null, "shift F"),
    PIVOT("Pivot Under Pointer", null, "C"),
    LOOK_SQUARE("Look Square at Face Under Pointer", null, "shift C"),
    LEVEL("Level the Horizon", null, "H"),
    FRONT("View: Front", null, "1, NUMPAD1"),
    BACK("View: Back", null, "shift 1, shift NUMPAD1"),
    RIGHT("View: Right", null, "3, NUMPAD3"),
    LEFT("View: Left", null, "shift 3, shift NUMPAD3"),
    TOP("View: Top", null, "7, NUMPAD7"),
    BOTTOM("View: Bottom", null, "shift 7, shift NUMPAD7"),
    ISO("View: Isometric", null, "0, NUMPAD0"),
    DIMETRIC("View: Dimetric", null, "shift 0"),
    PARALLEL("Parallel Projection", null, "5, NUMPAD5"),
    PROJECTIONS("All Projections…", null, "2, NUMPAD2"),
    TWO_POINT("Two-Point Perspective", null, "shift 2"),
    SHIFT_LENS("Shift the Lens", null, ""),
    PHOTO("Picture: Photo Behind the Camera…", null, ""),
    BLUEPRINT("Picture: Blueprint Behind an Orthographic Pane…", null, ""),
    FROM_OPENCV("Camera from OpenCV…", null, ""),
    COPY_OPENCV("Copy Camera for OpenCV", null, ""),
    COPY_OPENGL("Copy Camera for OpenGL", null, ""),
    GATE("Choose an Export Frame…", null, ""),
    EXPLAIN("Explain the Last Move", null, ""),
    LESSON("Lesson from Look and Up to a Pixel", null, ""),
    PRESENT("Present", null, "F11"),
    EXPORT_HANDOUT("Export a Handout…", null, ""),
    FOLLOW("Orthographic Panes Follow Camera", null, ""),
    Y_UP("Y Up", null, ""),
    Z_UP("Z Up", null, ""),
    NAME_VIEW("Name This View…", "name-view", "menu D"),
    FLY_HISTORY("Fly Along the History", null, ""),
    FLY_VIEWS("Fly Through the Named Views", null, ""),
    FLY_DOLLY_ZOOM("Play a Dolly Zoom", null, ""),
    FOUR("Layout: Four Panes", null, ""),
    ONE_AND_THREE("Layout: One Large and Three Small", null, ""),
    TWO("Layout: Two Side by Side", null, ""),
    BESIDE_PARALLEL("Layout: Perspective Beside Parallel", null, ""),
    UV_LAYOUT("Layout: UVs Beside the Camera", null, ""),
    ONE_PANE("One Pane", "one-pane", "SPACE"),
    NEXT_PANE("Next Pane", null, "F6"),
    PANE_MENU("This Pane’s Menu", null, "F4"),
    EVEN_PANES("Make Panes Equal", null, ""),
    RESET_PANES("Reset Panes", null, ""),
    SHOW_CAMERA("Show: Camera", null, ""),
    SHOW_GRID("Show: Grid", null, ""),
    SHOW_PIVOT("Show: Pivot", null, ""),
    SHOW_HORIZON("Show: Horizon and Vanishing Points", null, ""),
    SHOW_PATH("Show: Path of the Camera’s History", null, ""),
    RESULTS("Show: Results Table", null, "shift F8"),
    TO_RESULTS("Go to the Results Table", null, "F8"),
    PARTS_COLUMN("Show: Parts Column", null, "shift F9"),
    SIDE_COLUMN("Show: Side Column", "side-column", "F9"),
    UNHINGE_MOUSE("Mouse: Unhinge", null, ""),
    MAYA_MOUSE("Mouse: Maya", null, ""),
    BLENDER_MOUSE("Mouse: Blender", null, ""),
    RHINO_MOUSE("Mouse: Rhino", null, ""),
    SOLIDWORKS_MOUSE("Mouse: SolidWorks", null, ""),
    UNITS("Units and Precision", null, ""),
    GLIDE("Animate View Changes", null, ""),
    LIGHT("Light Theme", null, ""),
    DARK("Dark Theme", null, ""),
    SEARCH("Find an Action…", "search", "F3, menu F"),
    MANUAL("Help: Manual for This Tool", null, "shift F1"),
    HELP("Gestures and Keys", null, "F1"),
    ABOUT("About Unhinge", null, "");

    private final String fullName;
    private final @Nullable String icon;
    private final String keys;

    ActionId(String fullName, @Nullable String icon, String keys) {
        this.fullName = fullName;
        this.icon = icon;
        this.keys = keys;
    }

    /** What other programs call it, by which a search also finds it. */
    String synonyms() {
        return switch (this) {
            case INTERSECTIONS -> "interference collision";
            case PMI -> "tolerances datums dimensions gd&t gdt mbd";
            case MASS -> "weight volume density material center";
            case PARTS_LIST -> "bom bill of materials";
            case UNITS -> "inches millimetres decimals";
            case SECTION -> "cut clip slice";
            case TUMBLE -> "orbit rotate";
            case FRAME, FRAME_ALL -> "fit zoom extents";
            case COMPARE_REVISION -> "diff difference";
            case PARALLEL -> "orthographic";
            case NOTE -> "comment markup annotate";
            case PARTS_COLUMN -> "tree outliner";
            case FLY_HISTORY, FLY_VIEWS, FLY_DOLLY_ZOOM -> "flights play replay preview animation flythrough";
            case EXPORT_ANIMATION -> "flights turntable gif movie video frames";
            case SHOW_PATH -> "trail";
            case WALK -> "walkthrough floor plan";
            case GATE -> "film gate aspect";
            default -> "";
        };
    }

    /** The name with its topic, as a search shows it. */
    public String fullName() {
        return fullName;
    }

    public String label() {
        return fullName.substring(fullName.indexOf(':') + 1).strip();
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

    /** A name with the first key after it, for a tooltip that never changes. A key that a scheme may take is left out. */
    public String tip(String name) {
        return tip(name, keys().stream().findFirst().filter(key -> !KeyMap.isTakenByAnyScheme(key)));
    }

    static String tip(String name, Optional<KeyStroke> key) {
        return name + key.map(shown -> " (" + KeyStrokes.label(shown) + ")").orElse("");
    }
}
