package io.github.unhinge.move;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.text.Quote;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The text form of every command. */
public final class Syntax {
    private static final Pattern FLAG = Pattern.compile("[ \\[]-(\\w+)");

    /** Maya's lines may end by naming the camera, of which Unhinge has one. */
    private static final Pattern MAYA_CAMERA = Pattern.compile("(?i)\"?(?:persp|cam|\\$).*|\"?(?:top|front|side)");

    /** A usage line gives the command's word, its flags, and whether values may come before them. */
    private record Form(
            String usage,
            String word,
            List<String> flags,
            boolean takesPlainValues,
            Function<Arguments, Command> parser) {
        Form(String usage, Function<Arguments, Command> parser) {
            this(
                    usage,
                    usage.split(" ", 2)[0],
                    FLAG.matcher(usage).results().map(flag -> flag.group(1)).toList(),
                    usage.matches("\\S+ \\[?\\w.*"),
                    parser);
        }
    }

    private static final List<Form> FORMS = List.of(
            new Form("look-at -eye X Y Z -target X Y Z [-up X Y Z]", LookAt::parse),
            new Form("place -eye X Y Z -euler X Y Z -coi D", Place::parse),
            new Form("lens [-fov A | -focalLength MM [-filmHeight MM]] [-near D] [-far D] [-autoClip]", SetLens::parse),
            new Form("projection perspective|parallel", SetProjection::parse),
            new Form("tumble [-azimuthAngle A] [-elevationAngle A] [-pivotPoint X Y Z]", Tumble::parse),
            new Form(
                    "grab -from PX PY -to PX PY [-size W H] [-solver exact|small-angle|shortest-arc] [-steps N]",
                    LookAround::parse),
            new Form("look [-right A] [-up A]", Look::parse),
            new Form("move [-right D] [-up D] [-forward D]", MoveEye::parse),
            new Form("roll A", Turn::parse),
            new Form("pitch A", Turn::parse),
            new Form("yaw A", Turn::parse),
            new Form("level", arguments -> new Level()),
            new Form("pan X Y Z", Pan::parse),
            new Form("flat-pan X Y Z", Pan::parse),
            new Form("pivot X Y Z", SetPivot::parse),
            new Form("rotate -axis X Y Z -angle A [-about X Y Z]", Rotate::parse),
            new Form("zoom FACTOR [-at X Y Z]", Zoom::parse),
            new Form("flat-zoom FACTOR [-at X Y Z]", Zoom::parse),
            new Form("dolly-zoom -fov A [-projection perspective|parallel]", DollyZoom::parse),
            new Form("frame [-camera] [-size W H]", Fit::parse),
            new Form("view top|bottom|front|back|left|right|iso", TurnToView::parse),
            new Form("follow on|off", Follow::parse),
            new Form("up y|z", SetUpAxis::parse),
            new Form(
                    "restore -eye X Y Z -v X Y Z -w X Y Z -coi D -fov A [-near D] [-far D] -projection P -upAxis y|z"
                            + " -centre X Y Z -span D -follow on|off [-name TEXT]",
                    Restore::parse),
            new Form("aim [-eye X Y Z] [-pivot X Y Z]", AimCamera::parse),
            new Form("focus -centre X Y Z -radius R [-size W H]", Focus::parse),
            new Form("section x|y|z|view|flip|off [-at D]", SetSection::parse),
            new Form("section-plane -point X Y Z -normal X Y Z", PlaceSection::parse),
            new Form("measure distance|angle|circle X Y Z X Y Z [X Y Z]", Measure::parse),
            new Form("unmeasure N|all", Unmeasure::parse),
            new Form("hide PART...", ShowParts::parse),
            new Form("show [PART...]", ShowParts::parse),
            new Form("isolate PART...", ShowParts::parse),
            new Form("name-view NAME", ViewCommand::parse),
            new Form("recall NAME", ViewCommand::parse),
            new Form("rename-view NAME NEW", ViewCommand::parse),
            new Form("delete-view NAME", ViewCommand::parse),
            new Form("undo [N]", HistoryStep::parse),
            new Form("redo [N]", HistoryStep::parse));

    private Syntax() {}

    /** A usage line for each command. */
    public static List<String> usages() {
        return FORMS.stream().map(Form::usage).toList();
    }

    /**
     * The commands on a line; none for a blank line or a comment.
     *
     * @param defaultSize the pane's size for a move that needs one and gives none
     * @throws RefusedException with the cause
     */
    public static List<Command> parse(String line, Viewport defaultSize) {
        return Words.statements(line).stream()
                .map(words -> parse(words, defaultSize))
                .toList();
    }

    private static Command parse(List<String> words, Viewport defaultSize) {
        String word = words.get(0).toLowerCase(Locale.ROOT);
        Form form = FORMS.stream()
                .filter(candidate -> candidate.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "unknown move " + Quote.of(words.get(0)) + "; unhinge camera --help lists the moves"));
        int end = words.size();
        if (word.equals("tumble") && MAYA_CAMERA.matcher(words.get(end - 1)).matches()) {
            end--;
        }
        Arguments arguments = new Arguments(word, words.subList(1, end), form.flags(), defaultSize);
        if (!form.takesPlainValues()) {
            arguments.plain().none();
        }
        return form.parser().apply(arguments);
    }
}
