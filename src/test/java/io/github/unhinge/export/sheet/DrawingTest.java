package io.github.unhinge.export.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.ExportScenes;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.StepBuilder;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.style.Style;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    private static final RenderOptions DRAFTED = SheetOptions.conventional(RenderOptions.DEFAULT);
    private static final SheetOptions FULL_SIZE =
            new SheetOptions(Paper.A4, false, new DrawingScale(1, 1), false, false, false);
    private static final SheetOptions FITTED = new SheetOptions(Paper.A4, false, null, false, false, false);
    private static final Model BLOCK = Models.box(Vec3.ZERO, new Vec3(100, 40, 20));

    @TempDir
    Path folder;

    private Plot plot(Scene scene, SheetOptions sheet, String extension) throws ExportException {
        Path file = folder.resolve("sheet." + extension);
        new Export(file, Progress.UNWATCHED).drawing(scene, sheet);
        return new Plot(file);
    }

    private static void assertSize(Rectangle2D box, double width, double height) {
        assertSize(box, width, height, 0.01);
    }

    private static void assertSize(Rectangle2D box, double width, double height, double tolerance) {
        assertThat(box.getWidth()).isCloseTo(width, within(tolerance));
        assertThat(box.getHeight()).isCloseTo(height, within(tolerance));
    }

    private static Rectangle2D visible(Plot plot) {
        return Plot.box(plot.lines("visible").stream());
    }

    @Test
    void aPrintedEdgeOf100MmIs100MmOnThePaper() throws Exception {
        Pageable pages = new DrawingRenderer()
                .draw(
                        ExportScenes.of(BLOCK, ViewChoice.FRONT, DRAFTED.with(RenderOptions.OVERALL, false)),
                        FULL_SIZE,
                        Progress.UNWATCHED)
                .pages();
        PageFormat page = pages.getPageFormat(0);
        assertThat(page.getWidth() / 72 * 25.4).isCloseTo(297, within(0.01));

        // At ten pixels a millimetre, the middle row crosses the border twice and the block twice.
        BufferedImage image = new BufferedImage(2970, 2100, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.scale(254.0 / 72, 254.0 / 72);
        pages.getPrintable(0).print(g, page, 0);
        int[] inked = IntStream.range(400, 2700)
                .filter(x -> image.getRGB(x, 950) >>> 24 > 127)
                .toArray();
        assertThat(inked[inked.length - 1] - inked[0]).isBetween(1000, 1008);
    }

    @Test
    void aCroppedPerspectiveIsStillCalledPerspective() throws ExportException {
        plot(SheetScenes.of(BLOCK, "tumble -aa 20", false), FULL_SIZE, "svg");
        assertThat(folder.resolve("sheet.svg")).content().contains(">PERSPECTIVE (NOT TO SCALE)<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf"})
    void anEdgeOf100MmIs100MmAtFullSizeAndHiddenLinesAreAGroupOfTheirOwn(String extension) throws ExportException {
        Model model = Models.obj(Models.boxText(Vec3.ZERO, new Vec3(100, 40, 20))
                + Models.boxText(new Vec3(10, 5, -9), new Vec3(40, 12, -1)));
        Plot plot = plot(ExportScenes.of(model, ViewChoice.FRONT, DRAFTED), FULL_SIZE, extension);

        assertThat(plot.images).isZero();
        assertThat(plot.lengths("visible").stream()
                        .mapToDouble(Double::doubleValue)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {40, 40, 100, 100}, within(0.01));
        Rectangle2D front = visible(plot);
        Rectangle2D inner = new Rectangle2D.Double(front.getX() + 1, front.getY() + 1, 98, 38);
        Rectangle2D behind = Plot.box(plot.lines("hidden").stream().filter(line -> line.intersects(inner)));
        assertSize(behind, 30, 7);
        assertThat(behind.getX() - front.getX()).isCloseTo(10, within(0.01));
        assertThat(front.getMaxY() - behind.getMaxY()).isCloseTo(5, within(0.01));
        assertThat(plot.dashed).contains("hidden").doesNotContain("visible");
    }

    @ParameterizedTest
    @EnumSource(names = {"FRONT", "SIDE"})
    void aBarOfTwoHalfCylindersIsDrawnAsOneRectangle(ViewChoice view) throws ExportException {
        StepBuilder step = new StepBuilder();
        Vec3 up = new Vec3(0, 0, 50);
        List<Vec3> feet = List.of(new Vec3(10, 0, 0), new Vec3(-10, 0, 0));
        List<String> splits =
                feet.stream().map(foot -> step.line(foot, foot.plus(up))).toList();
        List<String> lower =
                List.of(step.arc(Vec3.ZERO, feet.get(0), feet.get(1)), step.arc(Vec3.ZERO, feet.get(1), feet.get(0)));
        List<String> upper = IntStream.range(0, 2)
                .mapToObj(
                        i -> step.arc(up, feet.get(i).plus(up), feet.get(1 - i).plus(up)))
                .toList();
        List<String> faces = new ArrayList<>(List.of(
                step.face(step.plane(Vec3.ZERO, Vec3.Z), false, step.loop("-" + lower.get(1), "-" + lower.get(0))),
                step.face(step.plane(up, Vec3.Z), true, step.loop(upper.get(0), upper.get(1)))));
        for (int i = 0; i < 2; i++) {
            faces.add(step.face(
                    step.cylinder(Vec3.ZERO, 10),
                    true,
                    step.loop(lower.get(i), splits.get(1 - i), "-" + upper.get(i), "-" + splits.get(i))));
        }
        step.product("Bar", step.solid(faces));

        // The splits are the outline in one view, and would lie along the axis in the other.
        Plot plot = plot(view.applyTo(SheetScenes.of(step.read(), "", false)), FULL_SIZE, "svg");

        assertSize(visible(plot), 20, 50, 0.1);
        assertThat(plot.lengths("visible")).filteredOn(length -> length > 49).hasSize(2);
    }

    @Test
    void hiddenLinesThatAreRemovedAreNotInTheFile() throws ExportException {
        Plot plot = plot(
                ExportScenes.of(Models.cube(), ViewChoice.PERSPECTIVE, DRAFTED.with(RenderOptions.DASHED, false)),
                FITTED,
                "svg");

        assertThat(plot.lines("visible")).hasSize(9);
        assertThat(plot.lines("hidden")).isEmpty();
        assertThat(plot.text).contains("Not to scale");
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf"})
    void topStandsAboveFrontAndTheRightSideToItsRight(String extension) throws ExportException {
        Plot plot = plot(ExportScenes.of(BLOCK, ViewChoice.QUAD, DRAFTED), FULL_SIZE, extension);
        // The left column is 100 mm wide, and the lower row 40 mm high.
        double middleX = visible(plot).getX() + 101;
        double middleY = visible(plot).getMaxY() - 41;
        BiFunction<Boolean, Boolean, Rectangle2D> quarter = (left, upper) -> Plot.box(plot.lines("visible").stream()
                .filter(line -> (line.getX1() < middleX) == left && (line.getY1() < middleY) == upper));
        Rectangle2D top = quarter.apply(true, true);
        Rectangle2D front = quarter.apply(true, false);
        Rectangle2D side = quarter.apply(false, false);

        assertSize(top, 100, 20);
        assertSize(front, 100, 40);
        assertSize(side, 20, 40);
        assertThat(top.getX()).isCloseTo(front.getX(), within(0.01));
        assertThat(side.getY()).isCloseTo(front.getY(), within(0.01));
        assertThat(quarter.apply(false, true).getWidth()).isGreaterThan(50);
        assertThat(plot.text).contains("THIRD ANGLE", "1:1", "mm (assumed)", "100 × 40 × 20", "test.obj");
    }

    @ParameterizedTest
    @CsvSource({"A4,false,297,210", "A3,true,297,420", "LETTER,false,279.4,215.9"})
    void thePageIsThePapersSize(Paper paper, boolean portrait, double width, double height) throws ExportException {
        for (String extension : List.of("svg", "pdf")) {
            Plot plot = plot(
                    ExportScenes.of(BLOCK, ViewChoice.TOP, DRAFTED),
                    new SheetOptions(paper, portrait, null, false, false, false),
                    extension);
            assertSize(new Rectangle2D.Double(0, 0, plot.width, plot.height), width, height);
        }
    }

    @ParameterizedTest
    @CsvSource({"UM,2000:1,200", "MM,2:1,200", "CM,1:5,200", "IN,1:20,127", "M,1:500,200"})
    void theFittedScaleIsTheLargestStandardOneInTheModelsUnit(Unit unit, String scale, double width)
            throws ExportException {
        Plot plot =
                plot(ExportScenes.of(BLOCK.with(new UnitChoice(unit, null)), ViewChoice.FRONT, DRAFTED), FITTED, "svg");

        assertSize(visible(plot), width, 0.4 * width);
        assertThat(plot.text.lines()).contains(scale, unit.symbol()).noneMatch(line -> line.contains("assumed"));
    }

    @Test
    void aParallelCameraIsDrawnToScaleAndWholeWhateverItsZoom() throws ExportException {
        Vec3 far = new Vec3(5e5, 5e6, 0);
        Scene scene = ExportScenes.of(Models.box(far, far.plus(new Vec3(50, 50, 50))), ViewChoice.PERSPECTIVE, DRAFTED);
        Camera camera = scene.state().camera().withProjection(Projection.PARALLEL);
        Camera isometric = camera.aimedAt(far, Frame.looking(new Vec3(-1, -1, -1), UpAxis.Y), 1);
        Plot plot = plot(scene.withState(scene.state().withCamera(isometric)), FULL_SIZE, "svg");

        assertThat(plot.lengths("visible"))
                .hasSize(9)
                .allSatisfy(length -> assertThat(length).isCloseTo(50 * Math.sqrt(2 / 3.0), within(0.01)));
    }

    @Test
    void everyViewStaysInsideTheFrameAndClearOfTheTitleBlock() throws ExportException {
        Random random = new Random(7);
        for (int i = 0; i < 60; i++) {
            double size = Math.pow(10, random.nextDouble(-6, 9));
            Vec3 corner = new Vec3(random.nextDouble(0.01, 1), random.nextDouble(0.01, 1), random.nextDouble(0.01, 1))
                    .times(size);
            Scene scene = ExportScenes.of(
                    Models.box(Vec3.ZERO, corner), List.of(ViewChoice.values()).get(i % 5), DRAFTED);
            scene = scene.withState(scene.state().zoomed(random.nextDouble(0.05, 3), corner));
            Plot plot = plot(
                    scene,
                    new SheetOptions(
                            List.of(Paper.values()).get(i % 3), random.nextBoolean(), null, false, false, false),
                    "svg");
            Rectangle2D room = new Rectangle2D.Double(20, 10, plot.width - 30, plot.height - 20);
            Rectangle2D titleBlock = new Rectangle2D.Double(plot.width - 190, plot.height - 40, 180, 30);

            assertThat(plot.lines("visible")).isNotEmpty();
            for (String group : List.of("visible", "hidden", "dimensions")) {
                assertThat(plot.lines(group))
                        .as("sheet %d", i)
                        .allMatch(line -> room.contains(line.getP1()) && room.contains(line.getP2()))
                        .noneMatch(titleBlock::intersectsLine);
            }
        }
    }

    @Test
    void aScaleThatCannotBeKeptIsRefusedAndTheOldFileStays() throws IOException {
        Files.writeString(folder.resolve("sheet.pdf"), "old");

        assertThatThrownBy(() -> plot(
                        ExportScenes.of(BLOCK, ViewChoice.FRONT, DRAFTED),
                        new SheetOptions(Paper.A4, false, new DrawingScale(3, 1), false, false, false),
                        "pdf"))
                .hasMessageEndingWith(
                        "sheet.pdf: at 3:1 the drawing does not fit on A4 landscape; the largest standard scale that does is 2:1");
        assertThatThrownBy(() -> plot(ExportScenes.of(BLOCK, ViewChoice.PERSPECTIVE, DRAFTED), FULL_SIZE, "pdf"))
                .hasMessageContaining("a perspective view has no scale");
        assertThat(folder.resolve("sheet.pdf")).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf"})
    void theSectionAndTheMeasurementsAreDrawn(String extension) throws ExportException {
        Scene scene = ExportScenes.of(BLOCK, ViewChoice.FRONT, DRAFTED.with(RenderOptions.OVERALL, false));
        Inspection inspection = Inspection.NONE
                .withSection(new Plane(new Vec3(0, 0, 10), Vec3.Z))
                .withMeasurements(
                        List.of(new Measurement(Measurement.Kind.DISTANCE, List.of(Vec3.ZERO, new Vec3(35, 12, 0)))));
        Plot plot = plot(scene.withState(scene.state().withInspection(inspection)), FULL_SIZE, extension);

        assertSize(Plot.box(plot.lines("section").stream()), 100, 40);
        assertThat(plot.lengths("dimensions")).anyMatch(length -> Math.abs(length - 37) < 0.01);
        assertThat(plot.text).contains("37");
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf"})
    void shadingIsAnImageUnderVectorLines(String extension) throws ExportException {
        Plot plot = plot(
                ExportScenes.of(Models.cube(), ViewChoice.PERSPECTIVE, DRAFTED.withStyle(null, Style.SHADED)),
                FITTED,
                extension);

        assertThat(plot.images).isEqualTo(1);
        assertThat(plot.lines("visible")).hasSize(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf"})
    void modelsWithNoFacesAreDrawn(String extension) throws ExportException {
        RenderOptions shaded = DRAFTED.withStyle(null, Style.SHADED);
        Model line = Models.obj("v 0 0 0\nv 30 40 0\nl 1 2\n");

        assertThat(plot(ExportScenes.of(line, ViewChoice.FRONT, shaded), FULL_SIZE, extension)
                        .lengths("visible"))
                .singleElement()
                .satisfies(length -> assertThat(length).isCloseTo(50, within(0.01)));
        assertThat(plot(ExportScenes.of(Models.obj("v 1 2 3\np 1\n"), ViewChoice.QUAD, shaded), FITTED, extension)
                        .lines("visible"))
                .hasSize(4);
        assertThat(plot(ExportScenes.of(Models.of("", UpAxis.Y, List.of()), ViewChoice.QUAD, shaded), FITTED, extension)
                        .lines("visible"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf"})
    void thePaperBoundsTheDotsOfACloudAndAStrayPointKeepsItsPlace(String extension) throws ExportException {
        Random random = new Random(3);
        MeshBuilder cloud = new MeshBuilder();
        for (int i = 0; i < 200_000; i++) {
            cloud.point(cloud.vertex(random.nextDouble(10), random.nextDouble(10), 0));
        }
        cloud.point(cloud.vertex(-20.1, 0, 0));
        cloud.point(cloud.vertex(50, 30.1, 0));
        Plot plot = plot(ExportScenes.of(Models.of(cloud.build()), ViewChoice.FRONT, DRAFTED), FULL_SIZE, extension);

        // A square of 10 mm lies on 40 or 41 cells of 0.25 mm each way.
        assertThat(plot.lines("visible").size() - 2).isBetween(40 * 40, 41 * 41);
        assertSize(visible(plot), 70.1, 30.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"]]><b a=\"'>&amp;", "fifi (\\) %s", "шестерня", "歯車", "पहिया", "𠮷😀"})
    void namesInAnyScriptStayText(String name) throws ExportException {
        Model model = Models.read(
                name + ".obj", "o part" + name.replace(' ', '_') + "\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        SheetOptions listed = new SheetOptions(Paper.A4, false, null, false, false, true);
        for (String extension : List.of("svg", "pdf")) {
            assertThat(plot(ExportScenes.of(model, ViewChoice.QUAD, DRAFTED), listed, extension).text)
                    .contains(name + ".obj", "part" + name.replace(' ', '_'));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf"})
    void aLongNameIsPrintedWholeWithAMarkForWhatIsUnprintable(String extension) throws ExportException {
        Model model = Models.read("a\1\uFFFF\uD800" + "b".repeat(500) + ".obj", "v 0 0 0\nv 1 0 0\nl 1 2\n");

        assertThat(plot(ExportScenes.of(model, ViewChoice.TOP, DRAFTED), FITTED, extension)
                        .text
                        .replaceAll("\\s", ""))
                .contains("a???" + "b".repeat(500) + ".obj");
    }
}
