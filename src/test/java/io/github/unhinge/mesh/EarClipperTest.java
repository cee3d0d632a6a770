package io.github.unhinge.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.testing.GrowingModel;
import io.github.unhinge.testing.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;

class EarClipperTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** @param area counts a triangle that is wound the wrong way as positive, so that it cannot cancel an overlap */
    private record Triangulation(double area, long tests) {}

    /** Triangulates the polygon with these x and y, and checks that it fills just n − 2 triangles. */
    private static Triangulation triangulate(double[] outline) {
        int n = outline.length / 2;
        MeshBuilder builder = new MeshBuilder();
        Models.face(
                builder,
                IntStream.range(0, n)
                        .map(i -> builder.vertex(outline[2 * i], outline[2 * i + 1], 0))
                        .toArray());
        Mesh mesh = builder.build();
        int[] triangles = new int[3 * (n - 2)];
        Arrays.fill(triangles, -1);
        EarClipper clipper = new EarClipper(mesh, false);
        clipper.triangulate(0, n, triangles, 0);
        assertThat(triangles).doesNotContain(-1);
        double area = 0;
        for (int at = 0; at < triangles.length; at += 3) {
            Vec3 a = mesh.position(triangles[at]);
            Vec3 b = mesh.position(triangles[at + 1]);
            area += b.minus(a).cross(mesh.position(triangles[at + 2]).minus(a)).length() / 2;
        }
        return new Triangulation(area, clipper.tests());
    }

    private static LinearRing square(double x, double y, double side) {
        return GEOMETRY.createLinearRing(new Coordinate[] {
            new Coordinate(x, y),
            new Coordinate(x + side, y),
            new Coordinate(x + side, y + side),
            new Coordinate(x, y + side),
            new Coordinate(x, y)
        });
    }

    /** Holes on whole numbers, so that many corners are in line. */
    private static Polygon perforated(int rows, Random random) {
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 0; i < rows * rows; i++) {
            int x = 5 * (i % rows) + 1 + random.nextInt(2);
            int y = 5 * (i / rows) + 1 + random.nextInt(2);
            holes.add(square(x, y, 1 + random.nextInt(2)));
        }
        return GEOMETRY.createPolygon(square(0, 0, 5 * rows), holes.toArray(LinearRing[]::new));
    }

    /** The outline with its holes bridged, and each corner in it up to {@code copies} times. */
    private static double[] bridged(Polygon polygon, int copies, Random random) {
        Coordinate[] ring = PolygonHoleJoiner.join(polygon);
        return Arrays.stream(ring, 1, ring.length)
                .flatMapToDouble(corner -> DoubleStream.iterate(0, i -> 1 - i)
                        .limit(2L + 2L * random.nextInt(copies))
                        .map(i -> i == 0 ? corner.getX() : corner.getY()))
                .toArray();
    }

    private static void assertGrowsAboutLinearly(IntFunction<double[]> outline) {
        assertThat(triangulate(outline.apply(100_000)).tests())
                .isLessThan(15 * triangulate(outline.apply(10_000)).tests());
    }

    @Test
    void aPrismOnAFineCIsCutToItsOwnOutline() {
        Section across = Models.section(GrowingModel.C_PRISM.of(20_000), new Plane(new Vec3(-1e-9, 0, 0), Vec3.X));

        // The plane crosses two walls, each 1 thick and 1 high.
        assertThat(across.length()).isCloseTo(8, within(1e-6));
        assertThat(across.area()).isCloseTo(2, within(1e-6));
    }

    @Test
    void aCIsCoveredExactlyAtAnySize() {
        assertThat(triangulate(GrowingModel.cOutline(200_000)).area()).isCloseTo(GrowingModel.C_AREA, within(1e-7));
        assertGrowsAboutLinearly(GrowingModel::cOutline);
    }

    @Property(seed = "41", tries = 400)
    void bridgedHolesStayOpenThoughCornersAreRepeated(@ForAll long seed) {
        Random random = new Random(seed);
        Polygon plate = perforated(1 + random.nextInt(7), random);

        assertThat(triangulate(bridged(plate, 1 + random.nextInt(3), random)).area())
                .isEqualTo(plate.getArea());
    }

    @Test
    void thousandsOfBridgedHolesStayOpen() {
        Random random = new Random(1);
        Polygon plate = perforated(50, random);

        assertThat(triangulate(bridged(plate, 1, random)).area()).isEqualTo(plate.getArea());
    }

    @Test
    void aCombIsCoveredExactlyWithLinearWork() {
        IntFunction<double[]> comb = teeth -> DoubleStream.concat(
                        DoubleStream.of(0, -1, 2 * teeth, -1),
                        IntStream.rangeClosed(0, 2 * teeth)
                                .mapToObj(i -> DoubleStream.of(2 * teeth - i, i % 2))
                                .flatMapToDouble(corner -> corner))
                .toArray();

        assertThat(triangulate(comb.apply(10_000)).area()).isEqualTo(30_000);
        assertGrowsAboutLinearly(corners -> comb.apply(corners / 2));
    }

    @Test
    void aPolygonThatCrossesItselfOrHasNoAreaStillGivesAllItsTriangles() {
        assertGrowsAboutLinearly(corners -> new Random(1).doubles(2L * corners).toArray());
        assertGrowsAboutLinearly(corners -> new double[2 * corners]);
        assertGrowsAboutLinearly(corners ->
                IntStream.range(0, 2 * corners).mapToDouble(i -> i >> 1).toArray());
    }
}
