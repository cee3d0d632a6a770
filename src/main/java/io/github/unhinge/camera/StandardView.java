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
    ISO(45, Degrees.atan2(1, StrictMath.sqrt(2)));

    private final double azimuth;
    private final double elevation;

    StandardView(double azimuth, double elevation) {
        this.azimuth = azimuth;
        this.elevation = elevation;
    }

    public Frame frame(UpAxis up) {
        return Frame.seenFrom(azimuth, elevation, up);
    }
}
