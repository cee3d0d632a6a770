package io.github.unhinge.format.ply;

import io.github.unhinge.format.reader.ScalarType;
import java.io.IOException;

/** The values of a PLY file, row by row. A step past the end of the file throws {@link java.io.EOFException}. */
interface PlyValues {
    void nextRow() throws IOException;

    /**
     * Goes to the next value. Returns false at the end of the row's line, unless the row {@code mayWrap} onto the next.
     */
    boolean next(ScalarType type, boolean mayWrap) throws IOException;

    /** The value, or NaN if it is not a number. */
    double value();

    /** Whether the value is written as NaN, and not merely unreadable. */
    boolean isNaN();

    /** The value, for a message. */
    String shown();

    /** Where the value is, for a message. */
    String place();

    /** Whether anything but padding follows the last row. If so, {@link #place} is where. */
    boolean hasMore() throws IOException;

    /** Goes to the length of a list, and returns it; -1 if there is none. */
    default long nextLength(ScalarType type) throws IOException {
        double length = next(type, false) ? value() : -1;
        return length >= 0 && length == Math.rint(length) ? (long) length : -1;
    }

    /** Skips a property. Returns false if the row ends inside it. */
    default boolean skip(PlyHeader.PlyProperty property) throws IOException {
        ScalarType lengthType = property.lengthType();
        long left = lengthType == null ? 1 : nextLength(lengthType);
        while (left > 0 && next(property.type(), false)) {
            left--;
        }
        return left == 0;
    }
}
