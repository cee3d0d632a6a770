package io.github.unhinge.format;

import io.github.unhinge.mesh.build.MeshBuilder;
import java.io.IOException;

/** Reads the three coordinates of a vertex from text. */
final class TextVertex {
    /** Goes to the next word that may be a coordinate; false if there is none. */
    interface Advance {
        boolean next() throws IOException;
    }

    private TextVertex() {}

    /** The vertex's number in the mesh, or {@link ImportResult#DAMAGED} with the fault noted. */
    static int read(TextScanner text, Advance advance, ImportResult findings) throws IOException {
        double x = coordinate(text, advance, findings);
        double y = Double.isNaN(x) ? x : coordinate(text, advance, findings);
        double z = Double.isNaN(y) ? y : coordinate(text, advance, findings);
        return Double.isNaN(z) ? ImportResult.DAMAGED : findings.mesh().vertex(x, y, z);
    }

    private static double coordinate(TextScanner text, Advance advance, ImportResult findings) throws IOException {
        if (!advance.next()) {
            findings.fault(text.place(), "a vertex needs three coordinates");
            return Double.NaN;
        }
        double value = text.number();
        if (MeshBuilder.accepts(value, 0, 0)) {
            return value;
        }

        findings.fault(text.place(), BadNumber.coordinate(text.quoted(), value));
        return Double.NaN;
    }
}
