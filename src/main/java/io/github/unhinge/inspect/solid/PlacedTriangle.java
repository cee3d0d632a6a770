package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;

/** One triangle of a placed surface, with its plane, in the world. */
record PlacedTriangle(PlacedSurface surface, int number, Triangle triangle, TangentPlane plane) {
    /** The exact faces that two triangles belong to. */
    record FacePair(PlacedSurface surface, int face, PlacedSurface other, int otherFace) {}

    static PlacedTriangle of(PlacedSurface surface, int number, Triangle triangle) {
        return new PlacedTriangle(surface, number, triangle, triangle.tangent());
    }

    FacePair facesWith(PlacedTriangle other) {
        return new FacePair(surface, surface.faceOf(number), other.surface, other.surface.faceOf(other.number));
    }

    TangentPlane exactAt(Vec3 point) {
        return surface.tangent(number, point);
    }

    double lowestOver(PlacedTriangle other) {
        return other.plane.lowestOf(triangle);
    }

    double highestOver(PlacedTriangle other) {
        return other.plane.highestOf(triangle);
    }
}
