package io.github.unhinge.format.reader;

import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;

/** Checks a file's numbers, and writes the messages for bad ones. */
public final class NumberChecks {
    private NumberChecks() {}

    /** Why {@link MeshBuilder#accepts} rejects a number. {@code shown} is the number as the file writes it. */
    public static String cause(String shown, double value) {
        return shown + (Double.isFinite(value) ? " is beyond the limit of ±1e100" : " is not a finite number");
    }

    public static String coordinate(String shown, double value) {
        return "the coordinate " + cause(shown, value);
    }

    /** Whether a number is a valid vertex index, counted from 0. */
    public static boolean isIndex(double value, long vertices) {
        return value == Math.rint(value) && value >= 0 && value < vertices;
    }

    /** Why a number fails {@link #isIndex}. The {@code holder} of the vertices is "file" or "mesh". */
    public static String index(String shown, double value, long vertices, String holder) {
        String range = "the " + holder + " has " + NumberText.count(vertices, "vertex") + ", numbered from 0";
        return value == Math.rint(value)
                ? "vertex " + (long) value + " is out of range; " + range
                : shown + " is not a vertex number";
    }
}
