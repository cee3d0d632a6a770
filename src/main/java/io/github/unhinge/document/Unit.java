package io.github.unhinge.document;

import io.github.unhinge.text.Keywords;

/** A unit of length. */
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

    public double millimetres() {
        return millimetres;
    }
}
