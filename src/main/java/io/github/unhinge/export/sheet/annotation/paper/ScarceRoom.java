package io.github.unhinge.export.sheet.annotation.paper;

/** The direction in which a sheet is short of room. Leaders avoid enlarging a view in that direction. */
public enum ScarceRoom {
    NEITHER(1, 1),
    ACROSS(12, 1),
    DOWN(1, 12);

    /** What a pixel of growth counts for in each direction. */
    final double widthCost;

    final double heightCost;

    ScarceRoom(double widthCost, double heightCost) {
        this.widthCost = widthCost;
        this.heightCost = heightCost;
    }
}
