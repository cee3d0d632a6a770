package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;

/** How a primitive joins its vertices, in the order of the modes' codes. */
enum GltfMode {
    POINTS(1, "point"),
    LINES(2, "line"),
    LINE_LOOP(2, "line"),
    LINE_STRIP(2, "line"),
    TRIANGLES(3, "face"),
    TRIANGLE_STRIP(3, "face"),
    TRIANGLE_FAN(3, "face");

    final int corners;
    final String noun;

    GltfMode(int corners, String noun) {
        this.corners = corners;
        this.noun = noun;
    }

    static GltfMode of(GltfJson code) throws BadFileException {
        if (code.asCount(0) >= values().length) {
            throw code.error(code.asCount() + " is not a primitive mode");
        }
        return code.exists() ? values()[code.asCount()] : TRIANGLES;
    }

    /** How many points, lines or triangles a run of vertices makes. */
    int elements(int length) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> length / corners;
            case LINE_LOOP -> length < 2 ? 0 : length;
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN -> Math.max(0, length - corners + 1);
        };
    }

    /**
     * The position of an element's corner in the run. Every other triangle of a strip is reversed, to wind all alike.
     */
    int position(int element, int corner, int length) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> element * corners + corner;
            case LINE_LOOP, LINE_STRIP -> (element + corner) % length;
            case TRIANGLE_STRIP -> element + (corner == 0 || element % 2 == 0 ? corner : 3 - corner);
            case TRIANGLE_FAN -> corner == 2 ? 0 : element + corner + 1;
        };
    }

    boolean hasIncompleteElement(int length) {
        return (this == LINES || this == TRIANGLES) && length % corners != 0;
    }
}
