package io.github.unhinge.camera;

/** The views of a drawing, named for the side of the model that they show. */
public enum StandardView {
    TOP(0, 90),
    BOTTOM(0, -90),
    FRONT(0, 0),
    BACK(180, 0),
    LEFT(-90, 0),
    RIGHT(90, 0),
    /** From the corner between front, right and top, where all three axes are shortened alike. */
    ISO(45, Degrees.atan2(1, StrictMath.sqrt(2))),
    /**
     * The view in which the axes that run right and up are foreshortened equally, and the third to half their length.
     */
    DIMETRIC(Degrees.asin(StrictMath.sqrt(1.0 / 8)), Degrees.asin(1.0 / 3));

    private final double azimuth;
    private final double elevation;

    StandardView(double azimuth, double elevation) {
        this.azimuth = azimuth;
        this.elevation = elevation;
    }

    /** Whether this is one of the six that look along an axis. */
    public boolean isFlat() {
        return this != ISO && this != DIMETRIC;
    }

    public Frame frame(UpAxis up) {
        return Frame.seenFrom(azimuth, elevation, up);
    }
}
