package io.github.unhinge.model;

import io.github.unhinge.text.Figures;
import io.github.unhinge.text.Keywords;
import org.jspecify.annotations.Nullable;

/** What one unit of a file is. It labels lengths, and never changes a number. */
public enum Unit {
    UM,
    MM,
    CM,
    DM,
    M,
    KM,
    IN,
    FT,
    YD,
    MI;

    public String symbol() {
        return Keywords.of(this);
    }

    /** A length for a label, with its unit where one is known. */
    public static String label(double length, @Nullable Unit unit) {
        return Figures.brief(length) + (unit == null ? "" : " " + unit.symbol());
    }
}
