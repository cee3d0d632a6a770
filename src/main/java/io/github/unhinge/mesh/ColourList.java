package io.github.unhinge.mesh;

import org.jspecify.annotations.Nullable;

/** One {@link Rgb} for each primitive in a list. It needs no array while all are equal. */
public final class ColourList {
    private int first = Rgb.NONE;
    private int size;
    private @Nullable IntList each;

    public void add(int rgb) {
        add(rgb, 1);
    }

    public void add(int rgb, int count) {
        first = size == 0 ? rgb : first;
        if (each == null && rgb != first) {
            each = new IntList();
            each.addCopies(first, size);
        }
        if (each != null) {
            each.addCopies(rgb, count);
        }
        size += count;
    }

    public int get(int element) {
        return each == null ? first : each.get(element);
    }

    public boolean isUniform() {
        return each == null;
    }

    /** Whether any primitive has a colour of its own. */
    public boolean hasColour() {
        return each != null || first != Rgb.NONE;
    }
}
