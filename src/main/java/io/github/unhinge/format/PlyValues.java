package io.github.unhinge.format;

import java.io.IOException;

/** The values of a PLY file, row by row. A step past the end of the file throws {@link java.io.EOFException}. */
interface PlyValues {
    void nextRow() throws IOException;

    /** Goes to the next value; false if the row's line ends first, which it does not if the value {@code mayWrap}. */
    boolean next(PlyType type, boolean mayWrap) throws IOException;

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
    default long nextLength(PlyType type) throws IOException {
        double length = next(type, false) ? value() : -1;
        return length >= 0 && length == Math.rint(length) ? (long) length : -1;
    }

    /** Passes over a property; false if the row does not hold all of it. */
    default boolean skip(PlyHeader.Property property) throws IOException {
        PlyType lengthType = property.lengthType();
        long left = lengthType == null ? 1 : nextLength(lengthType);
        while (left > 0 && next(property.type(), false)) {
            left--;
        }
        return left == 0;
    }
}
