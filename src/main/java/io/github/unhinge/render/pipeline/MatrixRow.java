package io.github.unhinge.render.pipeline;

/** A row of a matrix, for the unrolled per-vertex loops. */
record MatrixRow(double a, double b, double c, double d) {
    /** The dot product with (x, y, z, 1). */
    double times(double x, double y, double z) {
        return a * x + b * y + c * z + d;
    }
}
