package io.github.unhinge.export.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.drawing.Page;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.move.sheet.MoveSheetItem;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.DrilledPlate;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.sheet.TitleField;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetPlanningTest {
    private static final Model FLANGE = Parts.flange();
    private static final Model BLOCK = Models.box(Vec3.ZERO, new Vec3(100, 40, 20));
    private static final Model STACK = Models.obj("o Base\n" + Models.boxText(Vec3.ZERO, new Vec3(60, 10, 40))
            + "o Lid\n" + Models.boxText(new Vec3(0, 10, 0), new Vec3(60, 15, 40)));
    private static final SheetOptions A4 = new SheetOptions(Paper.A4, false, null, false, false, false);

    private static Drawing draw(Scene scene, SheetOptions options) throws ScaleException {
        return new DrawingRenderer().draw(scene, options, Progress.UNWATCHED);
    }

    private static Map<String, SheetView> viewsOf(Drawing drawing) {
        return drawing.sheets().stream()
                .flatMap(sheet -> sheet.views().stream())
                .collect(Collectors.toMap(SheetView::id, view -> view));
    }

    private static List<Figure.Text> texts(Drawing drawing, Page.Group group) {
        return drawing.sheets().stream()
                .flatMap(sheet -> sheet.page().figures(group).stream())
                .filter(Figure.Text.class::isInstance)
                .map(Figure.Text.class::cast)
                .toList();
    }

    private static List<String> words(Drawing drawing, Page.Group group) {
        return texts(drawing, group).stream().map(Figure.Text::text).toList();
    }

    /** Views with their annotations, tables and the title block's fields lie apart, inside the frame. */
    private static void assertApart(Drawing drawing) {
        for (Sheet sheet : drawing.sheets()) {
            List<Rectangle2D> boxes = new ArrayList<>();
            for (SheetItem item : sheet.items()) {
                if (item.kind() != SheetItem.Kind.ANNOTATION) {
                    Rectangle2D box = Rectangles.grown(
                            item.figures().stream()
                                    .map(Figure::bounds)
                                    .reduce(item.hit().getBounds2D(), Rectangle2D::createUnion),
                            -0.01);
                    assertThat(sheet.page().size().frame().contains(box))
                            .as(item.id())
                            .isTrue();
                    assertThat(boxes).as(item.id()).noneMatch(box::intersects);
                    boxes.add(box);
                }
            }
        }
    }

    @Test
    void whateverASheetHoldsLiesApartAndThePrincipalViewsAreInLine() throws ScaleException {
        Randoms random = new Randoms(32);
        for (int i = 0; i < 40; i++) {
            Vec3 size = new Vec3(random.between(1, 300), random.between(1, 300), random.between(1, 300));
            String moves = (random.coin() ? "section x;" : "")
                    + (random.coin() ? "tumble -aa 50;" : "")
                    + ("detail 0 0 0 -radius " + size.length() / 20 + ";").repeat(random.below(4))
                    + ("note 0 0 0 -text \"" + "Polish this face. ".repeat(8) + "\";").repeat(random.below(8));
            boolean firstAngle = random.coin();
            Drawing drawing = draw(
                    SheetScenes.of(Models.box(Vec3.ZERO, size), moves, false),
                    new SheetOptions(
                            random.oneOf(Paper.values()), random.coin(), null, firstAngle, false, random.coin()));

            assertApart(drawing);
            assertThat(drawing.warnings()).noneMatch(warning -> warning.contains("overlaps"));
            Map<String, SheetView> views = viewsOf(drawing);
            Pixel front = views.get("front").pixelOf(size);
            Pixel top = views.get("top").pixelOf(size);
            Pixel right = views.get("right").pixelOf(size);
            assertThat(top.x()).isCloseTo(front.x(), within(1e-6));
            assertThat(right.y()).isCloseTo(front.y(), within(1e-6));
            assertThat(List.of(top.y() > front.y(), right.x() < front.x())).containsOnly(firstAngle);
        }
    }

    @Test
    void twoPanesThatShowTheCameraGiveOneIsometricView() throws ScaleException {
        Drawing drawing = draw(SheetScenes.of(BLOCK, "pane top camera", false), A4);

        assertThat(drawing.sheets().stream().flatMap(sheet -> sheet.views().stream()))
                .extracting(SheetView::id)
                .containsExactlyInAnyOrder("front", "right", "iso");
    }

    @Test
    void theCornerHasAnIsometricViewUntilTheCameraIsTurned() throws ScaleException {
        Drawing zoomed = draw(SheetScenes.of(BLOCK, "zoom 3", false), A4);
        SheetView iso = viewsOf(zoomed).get("iso");
        Pixel origin = iso.pixelOf(Vec3.ZERO);

        assertThat(Stream.of(Vec3.X, Vec3.Y, Vec3.Z).map(iso::pixelOf))
                .allSatisfy(end -> assertThat(Math.hypot(end.x() - origin.x(), end.y() - origin.y()))
                        .isCloseTo(Math.sqrt(2 / 3.0) * iso.pixelsPerUnit(), within(1e-6)));
        assertThat(viewsOf(draw(SheetScenes.of(BLOCK, "tumble -aa 50", false), A4)))
                .containsOnlyKeys("front", "top", "right", "camera");
    }

    @Test
    void aHoleTableRunsOnUnderItsHeadingsAndLeavesTheScaleAlone() throws ScaleException, IOException {
        Scene scene = SheetScenes.of(Models.read("plate.step", DrilledPlate.step(15, 10)), "", false);

        Drawing drawing = draw(scene, new SheetOptions(Paper.A4, false, null, false, true, false));

        int sheets = drawing.sheets().size();
        assertThat(sheets).isBetween(2, 3);
        assertThat(drawing.pages().getNumberOfPages()).isEqualTo(sheets);
        assertThat(drawing.scale()).contains(new DrawingScale(1, 2));
        List<String> cells = words(drawing, Page.Group.HOLES);
        assertThat(cells)
                .filteredOn(cell -> cell.matches("[A-C]\\d+"))
                .hasSize(150)
                .doesNotHaveDuplicates();
        assertThat(Collections.frequency(cells, "SIZE"))
                .isEqualTo(1 + Collections.frequency(cells, "HOLES (CONTINUED)"));
        assertThat(words(drawing, Page.Group.SHEET)).contains("1/" + sheets, sheets + "/" + sheets);
        assertApart(drawing);
        for (Sheet sheet : drawing.sheets()) {
            List<Rectangle2D> pieces = sheet.items().stream()
                    .filter(item -> item.id().startsWith("table:holes"))
                    .map(item -> item.hit().getBounds2D())
                    .toList();
            assertThat(IntStream.range(1, pieces.size()))
                    .allMatch(i -> pieces.get(i).getX() > pieces.get(i - 1).getMaxX()
                            || pieces.get(i).getY() > pieces.get(i - 1).getMaxY());
        }
        new PrintedText(drawing).assertLegible();
    }

    @Test
    void seventyNotesAndOneThatIsLongerThanASheetAreAllPrinted() throws ScaleException, IOException {
        List<String> words =
                IntStream.range(0, 3000).mapToObj(i -> "w" + i + ".").toList();
        String moves = IntStream.range(0, 70)
                        .mapToObj(i -> "note " + i + " 0 0 -text \"Remark " + i + " ends\";")
                        .collect(Collectors.joining())
                + "note 0 40 0 -text \"" + String.join(" ", words) + "\"";

        Drawing drawing = draw(SheetScenes.of(BLOCK, moves, false), A4);

        PrintedText printed = new PrintedText(drawing);
        assertThat(IntStream.range(0, 70).mapToObj(i -> "Remark " + i + " ends"))
                .allMatch(printed::has);
        assertThat(words(drawing, Page.Group.NOTES).stream().flatMap(line -> Stream.of(line.split(" ", -1))))
                .filteredOn(word -> word.matches("w\\d+\\."))
                .containsExactlyElementsOf(words);
        printed.assertLegible();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 12, 60})
    void noTextOfTheTitleBlockIsCutOrLeavesItsCell(int length) throws ScaleException, IOException {
        Function<TitleField, String> text = field -> field + " grade".repeat(length) + " end";
        Scene scene = SheetScenes.of(BLOCK, "", false);
        for (TitleField field : TitleField.values()) {
            scene = scene.withState(
                    scene.state().withSheet(scene.state().sheet().withText(field, text.apply(field))));
        }

        Drawing drawing = draw(scene, new SheetOptions(Paper.A3, false, null, false, false, false));

        PrintedText printed = new PrintedText(drawing);
        assertThat(Stream.of(TitleField.values()).map(text)).allMatch(printed::has);
        printed.assertLegible();
        for (SheetItem item : drawing.sheets().get(0).items()) {
            if (item.kind() == SheetItem.Kind.TITLE_FIELD) {
                assertThat(texts(drawing, Page.Group.SHEET))
                        .filteredOn(line -> item.hit().intersects(line.bounds()))
                        .isNotEmpty()
                        .allMatch(line -> item.hit().contains(line.bounds()));
            }
        }
    }

    @Test
    void aDetailEnlargesItsCircleAndHasNoLineOutsideIt() throws ScaleException {
        Drawing drawing = draw(SheetScenes.of(BLOCK, "detail 100 40 20 -radius 5 -scale 5:1 -view front", false), A4);

        SheetView detail = viewsOf(drawing).get("detail:1");
        assertThat(words(drawing, Page.Group.CAPTIONS)).contains("DETAIL A (5:1)");
        // The corner is at the centre, and two edges of 5 mm run left and down from it: 25 mm on paper, or 100 pixels.
        Rectangle2D lines = drawing.sheets().get(0).page().figures(Page.Group.VISIBLE).stream()
                .map(Figure::bounds)
                .filter(detail.box()::intersects)
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        assertThat(new double[] {lines.getMaxX(), lines.getY(), lines.getWidth(), lines.getHeight()})
                .containsExactly(
                        new double[] {detail.box().getCenterX(), detail.box().getCenterY(), 100, 100}, within(0.01));
    }

    @Test
    void aDetailComesFromTheViewThatShowsItsPlace() throws ScaleException {
        Function<String, Scene> flange = moves -> SheetScenes.of(FLANGE, moves, false);

        SheetView counterbore =
                viewsOf(draw(flange.apply("detail 35 20 10 -radius 7"), A4)).get("detail:1");
        SheetView chamfer = viewsOf(draw(flange.apply("section y -at 0; detail 19 0 27 -radius 3"), A4))
                .get("detail:1");

        assertThat(counterbore.picture().camera().frame().w().z()).isCloseTo(1, within(1e-9));
        assertThat(chamfer.scene().visibleGeometry().section()).isNotNull();
    }

    @Test
    void aDetailThatIsTooLargeIsRefusedAndAnEmptyOneIsWarnedOf() throws ScaleException {
        assertThatThrownBy(() -> draw(SheetScenes.of(BLOCK, "detail 0 0 0 -radius 10 -scale 50:1", false), A4))
                .hasMessage(
                        "at 50:1 detail A does not fit on A4 landscape; the largest standard scale that does is 5:1");
        assertThat(draw(SheetScenes.of(BLOCK, "detail 500 500 500 -radius 1", false), A4)
                        .warnings())
                .contains("detail A is empty: its circle contains no edge of the model");
    }

    @Test
    void anAssemblyIsExplodedInOneViewAndAssembledInThePrincipalOnes() throws ScaleException {
        Drawing drawing = draw(
                SheetScenes.of(STACK, "explode 2", false), new SheetOptions(Paper.A3, false, null, false, false, true));

        Map<String, SheetView> views = viewsOf(drawing);
        assertThat(views.get("exploded").scene().state().inspection().explode()).isEqualTo(2);
        assertThat(views.get("front").box().getHeight() / views.get("front").pixelsPerUnit())
                .isCloseTo(15, within(1e-6));
        assertThat(words(drawing, Page.Group.PARTS)).containsSequence("1", "1", "Base", "2", "1", "Lid");
        assertApart(drawing);
    }

    private static String moveBy(SheetView view, double right, double down) {
        return "sheet-move " + view.id() + " -at " + (view.box().getCenterX() / 4 + right) + " "
                + (view.box().getCenterY() / 4 + down) + ";";
    }

    private static SheetItem itemOf(Drawing drawing, String id) {
        return drawing.sheets().stream()
                .flatMap(sheet -> sheet.items().stream())
                .filter(item -> item.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso", "section", "front", "top", "table:holes"})
    void whatIsPlacedStaysOnThePaperThroughOtherEditsAndTheRestKeepsClear(String id) throws ScaleException {
        SheetOptions options = new SheetOptions(Paper.A3, false, new DrawingScale(1, 1), false, true, false);
        Scene scene = SheetScenes.of(FLANGE, "section y -at 0; measure between 25 25 10 25 25 0", true);
        DrawingRenderer renderer = new DrawingRenderer();
        SheetItem automatic = itemOf(renderer.draw(scene, options, Progress.UNWATCHED), id);
        scene = SheetScenes.after(
                scene, new MoveSheetItem(id, automatic.travel().after(new Pixel(0, 0))).text());

        for (String edit : List.of(
                "sheet-move measure:1 -view section",
                "label 1 -fit H7",
                "detail 13 0 26 -radius 6",
                "detail 0 0 0 -radius 9")) {
            scene = SheetScenes.after(scene, edit);
            Drawing drawing = renderer.draw(scene, options, Progress.UNWATCHED);
            Rectangle2D was = automatic.hit().getBounds2D();
            Rectangle2D now = itemOf(drawing, id).hit().getBounds2D();
            assertThat(new double[] {now.getX(), now.getY(), now.getWidth()})
                    .as(edit)
                    .containsExactly(new double[] {was.getX(), was.getY(), was.getWidth()}, within(0.5));
            assertApart(drawing);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"section", "front", "table:holes"})
    void anAutomaticItemMakesWayForOneThatIsDroppedOnIt(String id) throws ScaleException {
        SheetOptions options = new SheetOptions(Paper.A3, false, new DrawingScale(1, 2), false, true, false);
        Scene scene = SheetScenes.of(FLANGE, "section y -at 0", true);
        Rectangle2D there = itemOf(draw(scene, options), id).hit().getBounds2D();

        Drawing drawing = draw(
                SheetScenes.after(
                        scene, "sheet-move iso -size 20 -at " + there.getCenterX() / 4 + " " + there.getCenterY() / 4),
                options);

        assertThat(viewsOf(drawing).get("iso").box().intersects(there)).isTrue();
        assertApart(drawing);
    }

    @Test
    void aTextThatIsDraggedOntoATableIsNamedInAWarning() throws ScaleException {
        SheetOptions options = new SheetOptions(Paper.A4, false, null, false, true, false);
        Scene scene = SheetScenes.of(FLANGE, "", true);
        Drawing automatic = draw(scene, options);
        Rectangle2D table = itemOf(automatic, "table:holes").hit().getBounds2D();
        SheetItem callout = itemOf(automatic, "callout:A1");
        Rectangle2D text = callout.hit().getBounds2D();
        Pixel way = new Pixel(table.getCenterX() - text.getCenterX(), table.getCenterY() - text.getCenterY());

        Drawing dragged = draw(
                SheetScenes.after(
                        scene, new MoveSheetItem(callout.id(), callout.travel().after(way)).text()),
                options);

        assertThat(dragged.warnings()).contains("the hole table overlaps callout A1");
    }

    @Test
    void aPlaceThatWouldPutAViewOnTheWrongSideForTheProjectionIsNotKept() throws ScaleException {
        Scene scene = SheetScenes.of(BLOCK, "", false);
        Scene placed = SheetScenes.after(scene, moveBy(viewsOf(draw(scene, A4)).get("right"), 0, 0));

        Drawing drawing = draw(placed, new SheetOptions(Paper.A4, false, null, true, false, false));

        assertThat(viewsOf(drawing).get("right").box().getMaxX())
                .isLessThan(viewsOf(drawing).get("front").box().getX());
        assertThat(drawing.warnings())
                .singleElement()
                .asString()
                .startsWith("the right side view is placed automatically");
    }

    @Test
    void aPictureWithNoRoomGoesOnAFurtherSheetIfThereIsOneAndElseIsSaidToBeLeftOut() throws ScaleException {
        Scene crowded = SheetScenes.of(
                Models.box(Vec3.ZERO, new Vec3(100, 58, 55)), "section z; detail 0 0 0 -radius 10", false);
        SheetOptions full = new SheetOptions(Paper.A4, false, new DrawingScale(1, 1), false, false, false);

        Drawing alone = draw(crowded, full);
        Drawing further = draw(SheetScenes.after(crowded, "detail 50 0 0 -radius 10 -scale 5:1"), full);

        assertThat(viewsOf(alone)).doesNotContainKey("iso");
        assertThat(alone.warnings()).singleElement().asString().startsWith("the isometric view is left out");
        assertThat(further.sheets().get(1).views()).extracting(SheetView::id).contains("iso");
        assertThat(further.warnings()).isEmpty();
    }

    @Test
    void hiddenCirclesThatCoincideAreDrawnOnceWhateverTheirChords() throws ScaleException {
        StringBuilder obj = new StringBuilder(Models.boxText(new Vec3(-30, -30, 10), new Vec3(30, 30, 12)));
        for (int sides : List.of(48, 61, 96)) {
            for (int i = 0; i < sides; i++) {
                double angle = 2 * Math.PI * i / sides + sides;
                obj.append("v " + 10 * Math.cos(angle) + " " + 10 * Math.sin(angle) + " " + sides / 20.0 + "\n");
            }
            obj.append(IntStream.rangeClosed(0, sides)
                    .mapToObj(i -> " " + (i % sides - sides))
                    .collect(Collectors.joining("", "l", "\n")));
        }
        Drawing drawing = draw(
                ViewChoice.FRONT.applyTo(SheetScenes.of(Models.obj(obj.toString()), "", false)),
                new SheetOptions(Paper.A4, false, new DrawingScale(1, 1), false, false, false));

        Figure.Stroke hidden = (Figure.Stroke)
                drawing.sheets().get(0).page().figures(Page.Group.HIDDEN).get(0);
        double inCircle = 0;
        Point2D last = new Point2D.Double();
        double[] at = new double[6];
        for (PathIterator steps = hidden.shape().getPathIterator(null); !steps.isDone(); steps.next()) {
            boolean drawn = steps.currentSegment(at) == PathIterator.SEG_LINETO;
            inCircle += drawn ? last.distance(at[0], at[1]) / 4 : 0;
            last.setLocation(at[0], at[1]);
        }
        assertThat(inCircle - 4 * 60).isCloseTo(20 * Math.PI, within(1.0));
    }

    @Test
    void theViewsFollowTheFrontOneStayInLineAndKeepTheirScale() throws ScaleException {
        Scene scene = SheetScenes.of(BLOCK, "", false);
        DrawingRenderer renderer = new DrawingRenderer();
        Map<String, SheetView> before = viewsOf(renderer.draw(scene, A4, Progress.UNWATCHED));

        Drawing dragged = renderer.draw(
                SheetScenes.after(
                        scene,
                        moveBy(before.get("front"), 3, -2) + moveBy(before.get("top"), 40, -3)
                                + "sheet-move iso -at 900 900"),
                A4,
                Progress.UNWATCHED);

        Map<String, SheetView> after = viewsOf(dragged);
        Function<String, double[]> shift = id -> new double[] {
            after.get(id).box().getX() - before.get(id).box().getX(),
            after.get(id).box().getY() - before.get(id).box().getY()
        };
        assertThat(shift.apply("front")).containsExactly(new double[] {12, -8}, within(1e-6));
        assertThat(shift.apply("right")).containsExactly(new double[] {12, -8}, within(1e-6));
        assertThat(shift.apply("top")).containsExactly(new double[] {12, -12}, within(1e-6));
        assertThat(A4.size().frame().contains(after.get("iso").box())).isTrue();
        assertThat(dragged.warnings()).contains("the isometric view overlaps the title block");
    }

    @Test
    void textThatIsDraggedOntoTheTitleBlockIsFoundInThePdf() throws ScaleException, IOException {
        Drawing drawing = draw(
                SheetScenes.of(FLANGE, "sheet-move table:holes -at 900 900", false),
                new SheetOptions(Paper.A4, false, null, false, true, false));

        assertThatThrownBy(new PrintedText(drawing)::assertLegible).hasMessageContaining("lies on");
    }
}
