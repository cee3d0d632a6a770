package io.github.unhinge.format.reader;

import io.github.unhinge.mesh.build.MeshBuilder;

/** Words the fault for a number that {@link MeshBuilder#accepts} rejects. */
public final class BadNumber {
    private BadNumber() {}

    /** {@code shown} is the number as the file writes it. */
    public static String cause(String shown, double value) {
        return shown + (Double.isFinite(value) ? " is beyond the limit of ±1e100" : " is not a finite number");
    }

    public static String coordinate(String shown, double value) {
        return "the coordinate " + cause(shown, value);
    }
}
