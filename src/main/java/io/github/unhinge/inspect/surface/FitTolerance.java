package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.topology.CoordinateRounding;

/**
 * How far a file's rounding may have put vertices from their true surfaces.
 *
 * @param noise the error from rounding alone
 * @param tolerance the larger error that a fit may have, since CAD programs also approximate the curves in which faces meet
 */
public record FitTolerance(double noise, double tolerance) {
    /** As a fraction of the diagonal. */
    private static final double MIN_TOLERANCE = 4e-6;

    /** That of a body after a stretch. Exporters compute in floats, whatever digits they then write. */
    public static FitTolerance of(Body body, Transform stretch) {
        Box box = body.mesh().boxAfter(stretch);
        double stretched = stretch.boxAround(Box.of(Vec3.ZERO).grown(CoordinateRounding.of(body.mesh())))
                        .size()
                        .maxAbs()
                / 2;
        double noise = Math.max(2 * Math.ulp(1f) * box.largestCoordinate(), stretched);
        return new FitTolerance(noise, Math.max(MIN_TOLERANCE * box.diagonal(), 2 * noise));
    }
}
