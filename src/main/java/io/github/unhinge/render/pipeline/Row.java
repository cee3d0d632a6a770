package io.github.unhinge.render.pipeline;

/** A row of a matrix. */
record Row(double a, double b, double c, double d) {
    /** Times the column (x, y, z, 1). */
    double times(double x, double y, double z) {
        return a * x + b * y + c * z + d;
    }
}
