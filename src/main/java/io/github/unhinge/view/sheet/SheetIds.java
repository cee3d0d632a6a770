package io.github.unhinge.view.sheet;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names by which edits refer to a drawing's views, tables and annotations. Numbers count from 1. */
public final class SheetIds {
    static final String MEASUREMENT = "measure:";
    static final String DETAIL = "detail:";

    private static final String NUMBER = "[1-9][0-9]{0,8}";
    private static final Pattern VIEW =
            Pattern.compile("front|top|right|left|back|bottom|camera(?::[2-4])?|iso|section|exploded|detail:" + NUMBER);
    private static final Pattern TABLE = Pattern.compile("table:(?:holes|parts|notes)(?::" + NUMBER + ")?");
    private static final Pattern ANNOTATION =
            Pattern.compile("(?:measure|balloon|pmi):" + NUMBER + "|overall:[xyz]|(?:hole|callout):[A-Za-z0-9]+");

    private SheetIds() {}

    public static boolean isView(String id) {
        return VIEW.matcher(id).matches();
    }

    public static boolean isAnnotation(String id) {
        return ANNOTATION.matcher(id).matches();
    }

    /** Whether an id is that of something that can be moved. */
    public static boolean isItem(String id) {
        return isView(id) || isAnnotation(id) || TABLE.matcher(id).matches();
    }

    public static String detail(int number) {
        return DETAIL + number;
    }

    /** The number of the measurement that an id names, or 0. */
    public static int measurementOf(String id) {
        return numberAfter(MEASUREMENT, id);
    }

    /** The number of the detail that an id names, or 0. */
    public static int detailOf(String id) {
        return numberAfter(DETAIL, id);
    }

    public static boolean isHoleTable(String id) {
        return id.startsWith("table:holes");
    }

    /** An item in words, such as "the front view" or "detail 2". */
    public static String describe(String id) {
        String[] words = id.split(":", -1);
        return switch (words[0]) {
            case "table" ->
                isHoleTable(id) ? "the hole table" : words[1].equals("parts") ? "the parts list" : "the notes";
            case "measure" -> "measurement " + words[1];
            case "overall" -> "the overall size in " + words[1].toUpperCase(Locale.ROOT);
            case "pmi" -> "annotation " + words[1];
            default ->
                words.length == 1 || words[0].equals("camera") ? "the " + viewName(id) : words[0] + " " + words[1];
        };
    }

    /** For any view but a detail, such as "front view". */
    public static String viewName(String id) {
        return switch (id.split(":", 2)[0]) {
            case "right", "left" -> id + " side view";
            case "iso" -> "isometric view";
            case "camera" -> "camera’s view";
            default -> id + " view";
        };
    }

    static int numberAfter(String prefix, String id) {
        return id.startsWith(prefix) && isItem(id) ? Integer.parseInt(id.substring(prefix.length())) : 0;
    }
}
