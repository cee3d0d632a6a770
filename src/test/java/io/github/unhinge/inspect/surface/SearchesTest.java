package io.github.unhinge.inspect.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SearchesTest {
    /** Triangles of every size, with some slivers and some that have no area. */
    static Model loose(Randoms random, int count) {
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < count; i++) {
            Vec3 a = random.point(5);
            Vec3 b = a.plus(random.point(Math.pow(10, random.between(-2, 0.7))));
            Vec3 c = random.below(9) == 0
                    ? a.plus(2, b.minus(a))
                    : a.plus(random.point(Math.pow(10, random.between(-2, 0.7))));
            Models.face(
                    mesh,
                    Stream.of(a, b, c)
                            .mapToInt(p -> mesh.vertex(p.x(), p.y(), p.z()))
                            .toArray());
        }
        return Models.of(mesh.build());
    }

    @Property(tries = 30, seed = "204")
    void theNearestPointIsThatOfAllTheTriangles(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        SurfaceIndex index = SurfaceIndex.of(
                Models.assembly(loose(random, 1 + random.below(300))).instances());
        SoupNearest search = new SoupNearest(index);
        for (int i = 0; i < 30; i++) {
            Vec3 place = random.point(8);
            double least = IntStream.range(0, index.soup().size())
                    .mapToDouble(triangle ->
                            index.soup().triangle(triangle).nearest(place).distanceTo(place))
                    .min()
                    .orElseThrow();
            assertThat(search.roughDistanceTo(place, 0.5))
                    .isBetween(least - 1e-9, 1e-9 + (least <= 0.5 ? least : least / 0.99));
            assertThat(search.distanceTo(place)).isCloseTo(least, within(1e-9));
            assertThat(search.point().distanceTo(place)).isCloseTo(least, within(1e-9));
        }
    }

    @Property(tries = 30, seed = "205")
    void cellsAreSmallAndCoverEachTriangleOnce(@ForAll long seed) {
        TriangleSoup soup = SurfaceIndex.of(
                        Models.assembly(loose(new Randoms(seed), 20)).instances())
                .soup();
        SampleCells cells = new SampleCells(soup, 0.3);
        double[] areas = new double[soup.size()];
        for (int cell = 0; cell < cells.size(); cell++) {
            areas[cells.triangleOf(cell)] += cells.weight(cell);
            Vec3 centre = cells.centre(cell);
            assertThat(soup.triangle(cells.triangleOf(cell)).nearest(centre).distanceTo(centre))
                    .isLessThan(1e-9);
            assertThat(cells.vertex(cells.corner(cell, 0)).distanceTo(cells.vertex(cells.corner(cell, 2))))
                    .isLessThan(0.7);
        }
        for (int triangle = 0; triangle < areas.length; triangle++) {
            assertThat(areas[triangle]).isCloseTo(soup.areaNormal(triangle).length() / 2, within(1e-9));
        }
    }

    @Property(tries = 20, seed = "206")
    void aPlaceIsInsideACylinderJustWhereItIsBehindEveryFace(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        SurfaceIndex index = SurfaceIndex.of(
                Models.assembly(Models.cylinder(3 + random.below(60))).instances());
        TriangleSoup soup = index.soup();
        for (int i = 0; i < 50; i++) {
            Vec3 place = random.point(1.2);
            assertThat(new SoupRays(index).isInside(place, any -> true))
                    .isEqualTo(IntStream.range(0, soup.size())
                            .allMatch(triangle ->
                                    soup.areaNormal(triangle).dot(place.minus(soup.corner(triangle, 0))) < 0));
        }
    }
}
