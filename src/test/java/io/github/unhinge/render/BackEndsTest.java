package io.github.unhinge.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.testing.Knot;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Scenes;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Backend;
import io.github.unhinge.view.style.Style;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackEndsTest {
    private static final Model FINE = new Knot(900, 110).model(true);

    private static BufferedImage draw(Model model, String moves, Style style, Backend renderer) {
        return Picture.of(Scenes.bare(model, moves, Scenes.styled(style, renderer)))
                .image();
    }

    private static long weight(BufferedImage image) {
        return Arrays.stream(Scenes.pixels(image)).map(rgb -> 255 - (rgb & 255)).sum();
    }

    @ParameterizedTest
    @CsvSource({
        "120, 10, ''",
        "120, 10, pivot 3 0 0; zoom 12",
        "120, 10, projection parallel; view top",
        "120, 10, look-at -eye 3 0 0 -target 2 2 1",
        "900, 110, ''"
    })
    void theRasterAgreesWithJava2dWithinAPixel(int along, int around, String moves) {
        Model knot = new Knot(along, around).model(true);
        BufferedImage raster = draw(knot, moves, Style.WIRE, Backend.RASTER);
        BufferedImage java2d = draw(knot, moves, Style.WIRE, Backend.JAVA2D);
        assertThat(Scenes.inked(java2d)).isGreaterThan(3000);
        assertThat(Scenes.strays(raster, java2d)).isZero();
        assertThat(Scenes.strays(java2d, raster)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 17, 45, 80, 90, 133})
    void aRasterLineIsAsHeavyAsAStrokeAndHasSoftEdges(int roll) {
        Model line = Models.obj("v -1 0.0013 0\nv 1 0.0013 0\nl 1 2");
        BufferedImage raster = draw(line, "view front; roll " + roll, Style.WIRE, Backend.RASTER);
        assertThat(weight(raster))
                .isCloseTo(
                        weight(draw(line, "view front; roll " + roll, Style.WIRE, Backend.JAVA2D)),
                        withinPercentage(10));
        assertThat(Arrays.stream(Scenes.pixels(raster))
                        .filter(rgb -> (rgb & 255) > 20 && (rgb & 255) < 235)
                        .count())
                .isGreaterThan(300);
    }

    /** From blots at the ends alone, through one and two between them, to thin and wide steps. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1.6, 1.8, 2.9, 3.1, 4.4, 4.6, 12, 39, 41})
    void aChainOfShortEdgesIsAsHeavyAsOneLineAndHasNoGaps(double pixels) {
        String moves = "view front; projection parallel; roll 17";
        Model line = Models.obj("v -1 0 0\nv 1 0 0\nl 1 2");
        Camtrans seen = Scenes.bare(line, moves, RenderOptions.DEFAULT).camtrans();
        Pixel from = seen.toPixel(new Vec3(-1, 0, 0));
        Pixel to = seen.toPixel(new Vec3(1, 0, 0));
        int edges = (int) Math.round(from.distanceTo(to) / pixels);
        Model chain = Models.obj("v -1 0 0\n"
                + IntStream.rangeClosed(1, edges)
                        .mapToObj(i -> "v " + (2.0 * i / edges - 1) + " 0 0\nl -2 -1\n")
                        .collect(Collectors.joining()));
        BufferedImage image = draw(chain, moves, Style.WIRE, Backend.RASTER);
        assertThat(weight(image))
                .isCloseTo(weight(draw(line, moves, Style.WIRE, Backend.JAVA2D)), withinPercentage(10));
        for (int x = (int) from.x() + 2; x < to.x() - 2; x++) {
            int column = x;
            assertThat(IntStream.range(0, image.getHeight())
                            .map(y -> Scenes.ink(image, column, y))
                            .sum())
                    .as("column %d", x)
                    .isGreaterThan(100);
        }
    }

    @Test
    void aLongLineAtTheEndOfAFullChunkIsDrawnWhole() {
        Model tail = Models.obj("v -1 0 0\n"
                + IntStream.range(1, Chunk.SIZE)
                        .mapToObj(i -> "v " + (1e-5 * i - 1) + " 0 0\nl -2 -1\n")
                        .collect(Collectors.joining())
                + "v 1 0 0\nl -2 -1\n");
        String moves = "view front; projection parallel; roll 17";
        assertThat(Scenes.strays(
                        draw(tail, moves, Style.WIRE, Backend.JAVA2D), draw(tail, moves, Style.WIRE, Backend.RASTER)))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void aModelWithNoFacesDrawsInEveryStyle(Style style) {
        Model loose = Models.obj("v 0 0 0\nv 1 1 0\nv 0 1 1\nl 1 2\np 3");
        for (Backend renderer : List.of(Backend.JAVA2D, Backend.RASTER)) {
            BufferedImage image = draw(loose, "", style, renderer);
            Pixel dot = Scenes.bare(loose, "", RenderOptions.DEFAULT).camtrans().toPixel(new Vec3(0, 1, 1));
            assertThat(Scenes.inkNear(image, (int) dot.x(), (int) dot.y(), 1)).isGreaterThan(128);
            assertThat(Scenes.pixels(image)).isEqualTo(Scenes.pixels(draw(loose, "", Style.WIRE, renderer)));
        }
    }

    @Test
    void aDenseMeshIsDarkerWhereItLiesDeeperAndIsNoBlot() {
        Scene scene = Scenes.bare(FINE, "view top; zoom 0.5", RenderOptions.DEFAULT);
        BufferedImage image = Picture.of(new Scene(
                        Models.inspector(FINE), scene.state(), scene.display(), scene.layout(), Theme.LIGHT.palette()))
                .image();
        ToIntFunction<Vec3> ink = point -> Scenes.inkNear(
                image,
                (int) scene.camtrans().toPixel(point).x(),
                (int) scene.camtrans().toPixel(point).y(),
                1);
        int throughOneTube = ink.applyAsInt(new Vec3(2.96, 0.35, 0));
        assertThat(throughOneTube).isBetween(40, 160);
        assertThat(ink.applyAsInt(new Vec3(1, Math.sqrt(3), 0))).isGreaterThan(throughOneTube + 20);
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void usedBuffersAndTheOrderOfThreadsLeaveNoTrace(Style style) {
        Scene scene = Scenes.bare(FINE, "", Scenes.styled(style, Backend.RASTER));
        SceneRenderer renderer = new SceneRenderer();
        for (String moves : List.of("view top", "zoom 3")) {
            renderer.recycle(renderer.draw(
                    Scenes.bare(FINE, moves, Scenes.styled(Style.SHADED, Backend.RASTER)), DetailLimit.FULL));
        }
        assertThat(Scenes.pixels(renderer.draw(scene, DetailLimit.FULL).image()))
                .isEqualTo(Scenes.pixels(Picture.of(scene).image()));
    }

    @ParameterizedTest
    @CsvSource({"900, 500", "300, 900", "100, 80", "1500, 900"})
    void aFrameOfAnotherSizeLeavesNoTrace(int width, int height) {
        Scene scene = Scenes.bare(FINE, "", RenderOptions.DEFAULT);
        PaneLayout other = PaneLayout.even(new Viewport(width, height), Pane.PERSPECTIVE);
        SceneRenderer renderer = new SceneRenderer();
        renderer.draw(
                new Scene(Models.inspector(FINE), scene.state(), scene.display(), other, scene.palette()),
                DetailLimit.FULL);
        assertThat(Scenes.pixels(renderer.draw(scene, DetailLimit.FULL).image()))
                .isEqualTo(Scenes.pixels(Picture.of(scene).image()));
    }

    @Test
    void aFrameAbandonedHalfWayLeavesNoTrace() {
        SceneRenderer renderer = new SceneRenderer();
        AtomicInteger asked = new AtomicInteger();
        Scene first = Scenes.bare(FINE, "view top", RenderOptions.DEFAULT);
        assertThatThrownBy(() -> renderer.draw(first, DetailLimit.full(() -> asked.incrementAndGet() > 100)))
                .isInstanceOf(CancellationException.class);
        Scene scene = Scenes.bare(FINE, "", RenderOptions.DEFAULT);
        assertThat(Scenes.pixels(renderer.draw(scene, DetailLimit.FULL).image()))
                .isEqualTo(Scenes.pixels(Picture.of(scene).image()));
    }

    @Test
    void aMovingModelIsDrawnCoarserAndThenInFull() {
        Models.assembly(FINE).buildLevels();
        Scene scene = Scenes.bare(FINE, "", RenderOptions.DEFAULT);
        SceneRenderer renderer = new SceneRenderer();
        Picture draft = renderer.draw(scene, DetailLimit.within(100_000));
        assertThat(draft.full()).isFalse();
        assertThat(draft.primitives()).isBetween(10_000L, 100_000L);
        assertThatThrownBy(() -> renderer.draw(scene, DetailLimit.full(() -> true)))
                .isInstanceOf(CancellationException.class);
        Picture full = renderer.draw(scene, DetailLimit.FULL);
        assertThat(full.primitives() - Models.mesh(FINE).edgeCount())
                .as("the cost beyond the edges, which is that of placing one instance")
                .isBetween(0L, 100L);
        assertThat(Scenes.pixels(full.image()))
                .isEqualTo(Scenes.pixels(Picture.of(scene).image()));
        assertThat(renderer.draw(scene, DetailLimit.within(100_000)).full())
                .as("a full picture is kept")
                .isTrue();
    }

    @Test
    void aHugeModelMovesAsDotsOfItsShapeUntilItsStandInsAreReady() {
        Model huge = new Knot(5400, 250).model(false);
        Scene scene = Scenes.bare(huge, "", RenderOptions.DEFAULT);
        Picture dots = new SceneRenderer().draw(scene, DetailLimit.within(100_000));
        BufferedImage full = Picture.of(scene).image();
        assertThat(dots.full()).isFalse();
        assertThat(dots.primitives()).isBetween(10_000L, 100_000L);
        assertThat(Scenes.strays(full, dots.image()) + Scenes.strays(dots.image(), full))
                .isLessThan(Scenes.inked(full) / 20);
    }

    @Test
    void autoStrokesALightModelAndRastersAHeavyOne() {
        Predicate<Model> rasters = model -> {
            Scene scene = Scenes.bare(model, "", RenderOptions.DEFAULT);
            return PaneRenderer.usesRaster(scene.layer(scene.view(Pane.PERSPECTIVE), Color.BLACK));
        };
        assertThat(rasters).accepts(FINE).rejects(Models.cube());
    }

    @Test
    void thePaceDropsAtOnceAndRecoversByDegrees() {
        FrameBudget pace = new FrameBudget();
        assertThat(pace.learn(1_000_000, 60)).isEqualTo(250_000);
        assertThat(pace.learn(200_000, 3)).isEqualTo(312_500);
        assertThat(pace.learn(500, 90)).isEqualTo(312_500);
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA2D", "RASTER"})
    void aFlatModelSeenEdgeOnIsAPlainLine(Backend renderer) {
        Model comb = Models.obj("v 0 0 0\nv 14 0 0\nl 1 2\n"
                + IntStream.range(0, 1500)
                        .mapToObj(i -> "v 0 0 " + (i + 1) / 150.0 + "\nv 9 0 " + (i + 1) / 150.0 + "\nl -1 -2\n")
                        .collect(Collectors.joining()));
        Scene bare = Scenes.bare(comb, "pan 0 0.01 0", Scenes.styled(Style.WIRE, renderer));
        Scene scene = new Scene(
                Models.inspector(comb),
                bare.state(),
                bare.display(),
                bare.layout().withAlone(Pane.FRONT),
                Theme.LIGHT.palette());
        Pixel alone = scene.view(Pane.FRONT).camtrans().toPixel(new Vec3(12.3, 0, 0));
        BufferedImage image = Picture.of(scene).image();
        assertThat(IntStream.rangeClosed(-1, 1)
                        .map(dy -> 255 - new Color(image.getRGB((int) alone.x(), (int) alone.y() + dy)).getRed())
                        .sum())
                .isGreaterThan(60);
    }
}
