package io.github.unhinge.format.step.pmi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.FileCamera;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.PlacedAnnotation;
import io.github.unhinge.document.SavedView;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.document.pmi.AnnotationGraphic;
import io.github.unhinge.document.pmi.GeometricTolerance;
import io.github.unhinge.format.Specimen;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.ShownGraphic;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.inspection.Explode;
import io.github.unhinge.move.inspection.ShowParts;
import io.github.unhinge.testing.AnnotatedPin;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.StepBuilder;
import io.github.unhinge.view.ViewState;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public class PmiReaderTest {
    private final AnnotatedPin pin = new AnnotatedPin();
    private final StepBuilder step = pin.step;

    public static List<Specimen> specimens() {
        PmiReaderTest others = new PmiReaderTest();
        others.addDimensions();
        others.addFrames();
        return List.of(
                Specimen.of("drawn.step", AnnotatedPin.full().step.text()),
                Specimen.of("stated.step", others.step.text()));
    }

    private static List<PlacedAnnotation> annotationsOf(StepBuilder step) {
        return Models.assembly(step.read()).pmi().annotations().stream()
                .map(uses -> uses.get(0))
                .toList();
    }

    private static List<String> textsOf(StepBuilder step) {
        return annotationsOf(step).stream().map(each -> each.text(Units.NONE)).toList();
    }

    private String size(String name, String... items) {
        String size = step.add("DIMENSIONAL_SIZE(%s,'%s')", pin.side, name);
        pin.values(size, items);
        return size;
    }

    private void addDimensions() {
        pin.deviations(size("diameter", pin.value("nominal value", 0.75, pin.inch)), 0, 0.01, pin.inch);
        size(
                "diameter",
                pin.value("lower limit", 19.9, pin.millimetre),
                pin.value("upper limit", 20.1, pin.millimetre));
        step.add(
                "PLUS_MINUS_TOLERANCE(%s,%s)",
                step.add("LIMITS_AND_FITS('H','shaft','7','')"),
                size("diameter", pin.value("nominal value", 20, pin.millimetre)));
        size(
                "radius",
                pin.value("nominal value", 10, pin.millimetre),
                step.add("DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','theoretical')"));
        String angle = step.add("ANGULAR_LOCATION('angle','',%s,%s,.EQUAL.)", pin.base, pin.side);
        pin.values(angle, pin.value("nominal value", 90, pin.degree));
        pin.deviations(angle, -0.5, 0.5, pin.degree);
        size("diameter");
    }

    private void addFrames() {
        String tenth = pin.length(0.1, pin.millimetre);
        step.add(
                "(FLATNESS_TOLERANCE()GEOMETRIC_TOLERANCE('','',%s,%s)GEOMETRIC_TOLERANCE_WITH_DEFINED_AREA_UNIT(.SQUARE.,$)"
                        + "GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT(%s))",
                pin.length(0.002, pin.inch), pin.top, pin.length(5, pin.millimetre));
        String common =
                pin.compartment("COMMON_DATUM_LIST((%s,%s))".formatted(element(pin.datumA), element(pin.datumB)), "$");
        step.add("TOTAL_RUNOUT_TOLERANCE('','',%s,%s,(%s))", tenth, pin.side, pin.system(common));
        String least = pin.compartment(pin.datumB, "(SIMPLE_DATUM_REFERENCE_MODIFIER(.LEAST_MATERIAL_REQUIREMENT.))");
        String frame =
                "(GEOMETRIC_TOLERANCE('','',%s,%s)GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((%s))POSITION_TOLERANCE())";
        String upper = step.add(frame, tenth, pin.side, pin.system(least, pin.compartment(pin.datumA, "$")));
        String lower = step.add(frame, tenth, pin.side, pin.system(least));
        step.add("GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',%s,%s)", upper, lower);
        String zone = step.add(
                "TOLERANCE_ZONE('','',%s,.F.,(%s),%s)", pin.shape, upper, step.add("TOLERANCE_ZONE_FORM('spherical')"));
        step.add("PROJECTED_ZONE_DEFINITION(%s,(),%s,%s)", zone, pin.top, pin.length(8, pin.millimetre));
        step.add(
                "PARALLELISM_TOLERANCE('','',%s,%s,(%s,%s))",
                tenth,
                pin.top,
                step.add("DATUM_REFERENCE(2,%s)", pin.datumA),
                step.add("DATUM_REFERENCE(1,%s)", pin.datumB));
    }

    private String element(String datum) {
        return step.add("DATUM_REFERENCE_ELEMENT('','',%s,.F.,%s,$)", pin.shape, datum);
    }

    @Test
    void dimensionsKeepTheirDeviationsLimitsAndFitsInAnyUnit() {
        addDimensions();
        assertThat(textsOf(step))
                .containsExactly(
                        "Ø19.05 +0.254/0",
                        "Ø19.9–20.1",
                        "Ø20 h7",
                        "[R10]",
                        "90° ±0.5°",
                        "Ø no value stated",
                        "[A]",
                        "[B]");
        assertThat(annotationsOf(step).get(0).text(new Units(Unit.MM, Unit.IN).withDecimals(1)))
                .isEqualTo("Ø0.75 +0.01/0");
    }

    @Test
    void framesKeepTheirZonesModifiersAndTheOrderOfTheirDatums() {
        addFrames();
        assertThat(textsOf(step))
                .startsWith(
                        "⏥ | 0.0508 / 5×5",
                        "⌰ | 0.1 | A-B",
                        "⌖ | SØ0.1 Ⓟ8 | B Ⓛ | A (composite)",
                        "⌖ | 0.1 | B Ⓛ (composite, lower row)",
                        "∥ | 0.1 | B | A");
    }

    @Test
    void aProjectionThatIsStatedForEachHoleIsWrittenOnce() {
        String position = step.add("POSITION_TOLERANCE('','',%s,%s)", pin.length(0.5, pin.millimetre), pin.side);
        String zone = step.add(
                "TOLERANCE_ZONE('','',%s,.F.,(%s),%s)",
                pin.shape, position, step.add("TOLERANCE_ZONE_FORM('cylindrical')"));
        for (String end : List.of(pin.top, pin.base)) {
            step.add("PROJECTED_ZONE_DEFINITION(%s,(),%s,%s)", zone, end, pin.length(8, pin.millimetre));
        }
        assertThat(textsOf(step)).startsWith("⌖ | Ø0.5 Ⓟ8");
    }

    @Test
    void anInchThatIsStatedInexactlyLeavesNoStrayDigits() {
        String inch = step.add(
                "(CONVERSION_BASED_UNIT('INCH',%s)LENGTH_UNIT()NAMED_UNIT(*))",
                pin.length(25.4000000001, pin.millimetre));
        step.add("FLATNESS_TOLERANCE('','',%s,%s)", pin.length(0.03, inch), pin.top);
        assertThat(((GeometricTolerance) annotationsOf(step).get(0).meaning()).magnitude())
                .isEqualTo(0.762);
    }

    @Test
    void symbolsThatANoteNamesAreWrittenAsSymbolsOrWords() {
        assertThat(NoteText.plain("#{counterbore}#{diameter}85 /n 1:3#{conical-taper} in/n"))
                .isEqualTo("⌴Ø85 1:3 conical taper in/n");
    }

    @Test
    void aViewThatIsSavedAgainWithoutItsAnnotationsIsListedOnce() {
        AnnotatedPin full = AnnotatedPin.full();
        full.bareView("Sizes");
        full.bareView("Plain");
        List<SavedView> views = Models.assembly(full.step.read()).pmi().views();
        assertThat(views).extracting(SavedView::name).containsExactly("Sizes", "Cut", "Plain");
        assertThat(views.get(0).graphics()).hasSize(1);
    }

    @Test
    void aViewBeyondTheLimitIsCountedOnceThoughTwoModelsListIt() {
        String[] cameras = IntStream.range(0, FileCamera.MAX_IN_A_FILE + 2)
                .mapToObj(i -> pin.camera("View " + i))
                .toArray(String[]::new);
        pin.model("All", cameras);
        pin.model("All again", cameras);

        assertThat(step.read().warnings()).containsExactly("skipped 2 saved views");
    }

    @Test
    void aTessellatedGraphicIsRepositionedAndKeepsItsTriangles() {
        AnnotationGraphic graphic = annotationsOf(AnnotatedPin.full().step)
                .get(0)
                .annotation()
                .graphics()
                .get(0);
        List<Vec3> points =
                new ShownGraphic(graphic, Transform.IDENTITY).points().toList();
        assertThat(Arrays.stream(graphic.polylines().get(0)).mapToObj(points::get))
                .containsExactly(new Vec3(20, 0, 10), new Vec3(60, 0, 10));
        assertThat(Arrays.stream(graphic.triangles()).mapToObj(points::get))
                .containsExactlyInAnyOrder(new Vec3(60, 0, 10), new Vec3(60, 0, 20), new Vec3(50, 0, 20));
    }

    @Test
    void annotationsCountInNoSizeAndRaiseNoWarning() {
        Model model = AnnotatedPin.full().step.read();
        assertThat(model.warnings()).isEmpty();
        assertThat(Models.assembly(model).bounds().size().distanceTo(new Vec3(20, 20, 30)))
                .isLessThan(0.1);
    }

    @Test
    void damagedAndUnknownAnnotationsAreCountedAndTheRestIsRead() {
        step.add("FLATNESS_TOLERANCE('','',#99999,%s)", pin.top);
        step.add("WAVINESS_TOLERANCE('','',%s,%s)", pin.length(1, pin.millimetre), pin.top);
        step.add(
                "ANNOTATION_OCCURRENCE('',(),%s)",
                step.add("TESSELLATED_CURVE_SET('',%s,((1,7)))", step.add("COORDINATES_LIST('',1,((0.,0.,0.)))")));
        step.add("DIMENSIONAL_SIZE(%s 'diameter')", pin.side);
        step.add("PLUS_MINUS_TOLERANCE(#99999,%s)", size("diameter", pin.value("nominal value", 20, pin.millimetre)));
        assertThat(step.read().warnings())
                .singleElement()
                .asString()
                .startsWith("skipped 5 damaged or unknown PMI annotations (the first at line");
        assertThat(textsOf(step)).containsExactly("[A]", "[B]");
    }

    @Test
    void aToleranceOfAHiddenPatchIsShownWithItsPart() {
        StepBuilder file = new StepBuilder();
        Vec3 top = new Vec3(0, 0, 30);
        String face = file.face(file.plane(top, Vec3.Z), true, file.loop(file.circle(top, 4)));
        String patch = file.sheet(face);
        StepBuilder.Product part = file.product("Pin", file.bar(10, 30), patch);
        file.add("INVISIBILITY((%s))", patch);
        String area = file.add(
                "SHAPE_ASPECT('','',%s,.T.)", file.add("PRODUCT_DEFINITION_SHAPE('','',%s)", part.definition()));
        file.add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',%s,%s,%s)", area, part.shape(), face);
        file.add("FLATNESS_TOLERANCE('','',$,%s)", area);
        Assembly assembly = Models.assembly(file.read());
        PlacedAnnotation flatness = assembly.pmi().annotations().get(0).get(0);
        ViewState start = ViewState.start(assembly.bounds().sphere(), UpAxis.Z, new Viewport(100, 100));
        VisibleGeometry shown = VisibleGeometry.of(assembly, start.inspection().visibility());
        assertThat(shown.showsAny(flatness.features().get(0).instance().part())).isFalse();
        assertThat(ShownGraphic.offsetOf(flatness, shown)).isPresent();
    }

    @Test
    void annotationsFollowEachUseOfTheirPartWhenItIsHiddenOrExploded() {
        AnnotatedPin part = AnnotatedPin.full();
        StepBuilder.Product pair = part.step.product("Pair");
        part.step.place(part.product, pair, part.step.axes(Vec3.ZERO, Vec3.Z), "Near");
        part.step.place(part.product, pair, part.step.axes(new Vec3(0, 100, 0), Vec3.Z), "Far");
        Assembly assembly = Models.assembly(part.step.read());
        ViewState start = ViewState.start(assembly.bounds().sphere(), UpAxis.Z, new Viewport(100, 100));
        AnnotationGraphic diameter = assembly.pmi()
                .annotations()
                .get(0)
                .get(0)
                .annotation()
                .graphics()
                .get(0);
        Function<Move, List<Vec3>> starts = move -> ShownGraphic.of(
                        VisibleGeometry.of(
                                assembly,
                                move.apply(start, assembly).inspection().visibility()),
                        diameter::equals)
                .stream()
                .map(each -> each.points().findFirst().orElseThrow())
                .toList();
        assertThat(starts.apply(new Explode(0))).containsExactly(new Vec3(20, 0, 10), new Vec3(20, 100, 10));
        assertThat(starts.apply(new ShowParts(ShowParts.Kind.HIDE, List.of("Near"))))
                .containsExactly(new Vec3(20, 100, 10));
        Vec3 offset = assembly.explosion().offset(assembly.instances().get(1));
        assertThat(offset.length()).isPositive();
        assertThat(starts.apply(new Explode(1)).get(1).distanceTo(new Vec3(20, 100, 10).plus(offset)))
                .isLessThan(1e-9);
    }
}
