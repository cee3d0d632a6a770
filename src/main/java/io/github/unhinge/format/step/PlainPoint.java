package io.github.unhinge.format.step;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a point that is written in the usual way, without making an entity of it. Polylines and splines make points most
 * of a file. Anything unusual or damaged is left to {@link StepParser}, which also reports the faults.
 */
final class PlainPoint {
    private static final byte[] START = "CARTESIAN_POINT('".getBytes(StandardCharsets.US_ASCII);

    private PlainPoint() {}

    /** Null unless the entity at an offset is a point with a name and three numbers. */
    static @Nullable Vec3 at(StepText text, int start) {
        if (!Arrays.equals(text.bytes, start, Math.min(start + START.length, text.length), START, 0, START.length)) {
            return null;
        }
        int offset = text.afterString(start + START.length - 1);
        if (text.at(offset) != ',' || text.at(offset + 1) != '(') {
            return null;
        }
        offset += 2;
        double[] values = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int from = offset;
            while (isOfNumber(text.at(offset))) {
                offset++;
            }
            if (offset == from
                    || text.at(from) >= 'E'
                    || text.at(from) == '.'
                    || text.at(offset) != (axis < 2 ? ',' : ')')) {
                return null;
            }
            values[axis] = NumberParser.parse(text.bytes, from, offset++);
        }
        return text.at(offset) == ')' && MeshBuilder.accepts(values[0], values[1], values[2])
                ? new Vec3(values[0], values[1], values[2])
                : null;
    }

    private static boolean isOfNumber(int c) {
        return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'E' || c == 'e';
    }
}
