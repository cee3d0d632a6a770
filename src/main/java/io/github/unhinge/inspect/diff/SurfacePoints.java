package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.surface.TriangleSoup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Points drawn from a surface. They are the same each time. */
final class SurfacePoints {
    private SurfacePoints() {}

    /** Spread evenly by area, and then shuffled, so that any first few are spread too. Lines and points count alike. */
    static List<Vec3> byArea(TriangleSoup soup, int count) {
        double[] ends = new double[soup.size()];
        Arrays.setAll(ends, triangle -> soup.areaNormal(triangle).length());
        if (DoubleStream.of(ends).allMatch(area -> area == 0)) {
            Arrays.fill(ends, 1);
        }
        Arrays.parallelPrefix(ends, Double::sum);
        SplittableRandom random = new SplittableRandom(2);
        List<Vec3> points = new ArrayList<>();
        for (int i = 0, triangle = 0; i < count; i++) {
            while (triangle + 1 < ends.length && ends[triangle] < (i + 0.5) / count * ends[ends.length - 1]) {
                triangle++;
            }
            points.add(in(soup.triangle(triangle), random));
        }
        Collections.shuffle(points, new Random(3));
        return points;
    }

    static Vec3 in(Triangle triangle, SplittableRandom random) {
        double out = Math.sqrt(random.nextDouble());
        return triangle.a()
                .plus(out, triangle.b().minus(triangle.a()))
                .plus(out * random.nextDouble(), triangle.c().minus(triangle.b()));
    }
}
