package io.github.unhinge.export.drawing;

/** A size of paper, with its sides in millimetres. */
public enum Paper {
    A4(297, 210),
    A3(420, 297),
    LETTER(279.4, 215.9);

    final double longSide;
    final double shortSide;

    Paper(double longSide, double shortSide) {
        this.longSide = longSide;
        this.shortSide = shortSide;
    }
}
