package io.github.unhinge.document;

import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one unit of a file is. It labels lengths, and never changes a number. */
public enum Unit {
    UM(0.001),
    MM(1),
    CM(10),
    DM(100),
    M(1000),
    KM(1e6),
    IN(25.4),
    FT(304.8),
    YD(914.4),
    MI(1_609_344);

    private final double millimetres;

    Unit(double millimetres) {
        this.millimetres = millimetres;
    }

    public String symbol() {
        return Keywords.of(this);
    }

    /** A length for a label, with its unit where one is known. */
    public static String label(double length, @Nullable Unit unit) {
        return NumberText.brief(length) + (unit == null ? "" : " " + unit.symbol());
    }

    /** A measured length, area or volume (power 1, 2 or 3), to five digits. */
    public static String measure(double value, int power, @Nullable Unit unit) {
        return NumberText.rounded(value, 5)
                + (unit == null
                        ? ""
                        : " " + unit.symbol() + List.of("", "²", "³").get(power - 1));
    }

    public double millimetres() {
        return millimetres;
    }
}
