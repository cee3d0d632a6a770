package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.SolidMap;
import io.github.unhinge.inspect.surface.SoupNearest;
import io.github.unhinge.inspect.surface.SurfaceIndex;
import io.github.unhinge.inspect.surface.TriangleSoup;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** The material of an assembly that has faces, ready for the checks that search it. */
public record CheckedSolids(Assembly assembly, SurfaceIndex index, SolidMap solids, SampleCells cells) {
    /** Refuses a model with no faces, or too many. */
    public static CheckedSolids of(Assembly assembly) {
        if (assembly.faceCount() == 0) {
            throw new RefusedException("the model has no faces to check");
        }
        SurfaceIndex index = SurfaceIndex.of(assembly.material());
        TriangleSoup soup = index.soup();
        Supplier<SolidMap> solids = Parallel.fork(soup.size(), () -> new SolidMap(soup));
        SampleCells cells = new SampleCells(soup, SampleCells.stepFor(soup));
        return new CheckedSolids(assembly, index, solids.get(), cells);
    }

    TriangleSoup soup() {
        return index.soup();
    }

    /** The unit normal that points out of the material; zero for a sliver, whose own is only rounding. */
    Vec3 outward(int triangle) {
        Vec3 normal = soup().areaNormal(triangle);
        double length = normal.length();
        return length > soup().rounding() * soup().triangle(triangle).box().diagonal()
                ? normal.dividedBy(length * solids.facing(triangle))
                : Vec3.ZERO;
    }

    Lazy<Inspector> paint(IntUnaryOperator colours) {
        return new Lazy<>(() -> new SurfacePaint().add(assembly, cells, colours).build());
    }

    /** The triangle that a point of the model is on. */
    int triangleAt(Vec3 point) {
        SoupNearest nearest = new SoupNearest(index);
        nearest.distanceTo(point);
        return nearest.triangle();
    }
}
