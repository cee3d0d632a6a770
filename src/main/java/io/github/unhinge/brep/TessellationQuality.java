package io.github.unhinge.brep;

/** How finely exact shapes are tessellated. */
public enum TessellationQuality {
    COARSE(2.5),
    NORMAL(1),
    FINE(0.4);

    private final double stepRatio;

    TessellationQuality(double stepRatio) {
        this.stepRatio = stepRatio;
    }

    /** The length of a step along a curve, relative to that at normal quality. */
    public double stepRatio() {
        return stepRatio;
    }
}
