package io.github.unhinge.render.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Frustum;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.testing.Knot;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.Scenes;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.RenderOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChunkPipelineTest {
    private static final Mesh KNOT = Models.mesh(new Knot(200, 16).model(true));

    private static PaneView randomView(Randoms random) {
        Camera camera = random.camera();
        camera = camera.aimedAt(random.point(2), camera.frame(), camera.coi());
        camera = random.coin()
                ? camera
                : camera.withLens(camera.lens().withPlanes(0.7 * camera.coi(), 1.2 * camera.coi()));
        return new PaneView(
                Pane.PERSPECTIVE,
                PaneSubject.LiveCamera.CAMERA,
                Camtrans.of(camera, Randoms.PANE, KNOT.bounds().sphere()),
                UpAxis.Y,
                null);
    }

    private static List<Pixel> ends(PaneProjection projection) {
        List<Pixel> ends = new ArrayList<>();
        ChunkPipeline pipeline = new ChunkPipeline(new Projector(projection));
        pipeline.begin(inPlace(KNOT), null);
        KNOT.edgeChunks()
                .forEach(chunk -> pipeline.run(
                        chunk,
                        batch -> IntStream.range(0, batch.length())
                                .map(i -> batch.corners()[i])
                                .forEach(i -> ends.add(new Pixel(
                                        batch.vertices().x()[i],
                                        batch.vertices().y()[i])))));
        return ends;
    }

    private static void assertSame(List<Pixel> actual, List<Pixel> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        assertThat(IntStream.range(0, actual.size())
                        .mapToDouble(i -> actual.get(i).distanceTo(expected.get(i)))
                        .max()
                        .orElse(0))
                .isLessThan(1e-5);
    }

    @Property(seed = "34", tries = 40)
    void chunksGiveWhatClippingEachEdgeAloneGives(@ForAll long seed) {
        PaneView view = randomView(new Randoms(seed));
        double[] clip = view.camtrans().toClip(KNOT.positions());
        IntFunction<Vec4> vertex = i -> new Vec4(clip[4 * i], clip[4 * i + 1], clip[4 * i + 2], clip[4 * i + 3]);
        List<Pixel> expected = new ArrayList<>();
        long whole = 0;
        for (int at = 0; at < KNOT.edges().length; at += 2) {
            Vec4 from = vertex.apply(KNOT.edges()[at]);
            Vec4 to = vertex.apply(KNOT.edges()[at + 1]);
            Clipper.clip(from, to)
                    .ifPresent(left -> Stream.of(left.from(), left.to())
                            .forEach(end -> expected.add(Randoms.PANE.pixel(end.divided()))));
            whole += Clipper.contains(from) && Clipper.contains(to) ? 1 : 0;
        }
        PaneProjection projection = new PaneProjection(view, List.of(), 1);
        assertSame(ends(projection), expected);
        assertThat(ClipCounts.of(List.of(inPlace(KNOT)), projection))
                .isEqualTo(new ClipCounts(whole, expected.size() / 2 - whole, KNOT.edgeCount() - expected.size() / 2));
    }

    @Property(seed = "35", tries = 40)
    void theFrustumsPlanesCutWhereTheClipperDoes(@ForAll long seed) {
        PaneView view = randomView(new Randoms(seed));
        Camtrans seen = view.camtrans();
        // The same camera in a pane three times as wide and high, with planes far apart.
        Camera wide = seen.camera()
                .withLens(Lens.DEFAULT.withFov(
                        2 * Math.toDegrees(Math.atan(3 * seen.camera().lens().tanHalfFov()))));
        DepthRange deep = new DepthRange(
                seen.depth().near() - Math.abs(seen.depth().near()) / 2,
                2 * seen.depth().far());
        PaneView around = new PaneView(
                Pane.PERSPECTIVE,
                PaneSubject.LiveCamera.CAMERA,
                new Camtrans(wide, new Viewport(2880, 1620), deep),
                UpAxis.Y,
                null);
        List<Pixel> lit = ends(new PaneProjection(around, Frustum.planes(seen), 1)).stream()
                .map(end -> new Pixel(end.x() - 960, end.y() - 540))
                .toList();
        assertSame(lit, ends(new PaneProjection(view, List.of(), 1)));
    }

    @Test
    void zoomedInMostChunksAreNeverOpened() {
        Scene scene = Scenes.bare(new Knot(1000, 60).model(true), "pivot 3 0 0; zoom 40", RenderOptions.DEFAULT);
        PaneProjection projection = new PaneProjection(scene.view(Pane.PERSPECTIVE), List.of(), 1);
        Mesh mesh = Models.mesh(scene.assembly());
        assertThat(ChunkPipeline.countInView(new Projector(projection), mesh.edgeChunks()))
                .isBetween(ClipCounts.of(List.of(inPlace(mesh)), projection).kept(), mesh.edgeCount() / 3L);
    }

    private static PlacedMesh inPlace(Mesh mesh) {
        return new PlacedMesh(mesh, Transform.IDENTITY, Rgb.NONE, false, 30, false, false);
    }
}
