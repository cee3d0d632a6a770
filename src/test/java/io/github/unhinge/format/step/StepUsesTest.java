package io.github.unhinge.format.step;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartIndex;
import io.github.unhinge.inspect.clash.Intersections;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.StepBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names, colours and visibility of a part's uses. */
class StepUsesTest {
    private static final int RED = Rgb.of(0xFF0000);
    private static final int GREEN = Rgb.of(0x00FF00);

    private final StepBuilder step = new StepBuilder();
    private final String solid = step.bar(1, 10);
    private final String green = step.paint(solid, 0, 1, 0);
    private final StepBuilder.Product bar = step.product("bar", solid);
    private final StepBuilder.Product row = step.product("row");

    static String styled() {
        StepUsesTest test = new StepUsesTest();
        StepBuilder.Use left = test.use(0, "Left");
        test.hide(test.styleInContext(left.property(), test.solid));
        test.styleAlong(test.bar.shape(), test.use(5, "Right").relationship());
        test.hide(test.step.add("PRESENTATION_LAYER_ASSIGNMENT('1','',(%s))", left.occurrence()));
        return test.step.text();
    }

    private StepBuilder.Use use(double x, String name) {
        return step.place(bar, row, step.axes(new Vec3(x, 0, 0), Vec3.Z), name);
    }

    private String styleInContext(String property, String item) {
        String context = step.shape();
        step.add("SHAPE_DEFINITION_REPRESENTATION(%s,%s)", property, context);
        String style = step.add("PRESENTATION_STYLE_BY_CONTEXT((%s),%s)", step.surfaceStyle(1, 0, 0), context);
        return step.add("OVER_RIDING_STYLED_ITEM('',(%s),%s,%s)", style, item, green);
    }

    private String styleAlong(String item, String... path) {
        String style = step.add("PRESENTATION_STYLE_ASSIGNMENT((%s))", step.surfaceStyle(1, 0, 0));
        return step.add(
                "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(%s),%s,%s,%s)", style, item, green, List.of(path));
    }

    private void hide(String item) {
        step.add("INVISIBILITY((%s))", item);
    }

    private Assembly assembly() {
        return Models.assembly(step.read());
    }

    private List<Integer> colours() {
        return assembly().instances().stream()
                .map(each -> each.part().node().colour())
                .toList();
    }

    private List<Boolean> shown() {
        return assembly().instances().stream().map(Instance::isMaterial).toList();
    }

    @Test
    void aUseIsFoundByItsOwnNameAndStillByItsPartsNameAndItsFormerPath() {
        use(0, "R1");
        use(5, "");
        use(10, "R7");
        Assembly assembly = assembly();

        assertThat(assembly.instances())
                .extracting(each -> each.part().path())
                .containsExactly("/test.step/row/R1", "/test.step/row/bar[2]", "/test.step/row/R7");
        assertThat(assembly.index().find(List.of("R7")).stream()).containsExactly(2);
        assertThat(assembly.index().find(List.of("bar")).stream()).containsExactly(0, 1, 2);
        assertThat(assembly.index().find(List.of("/test.step/row/bar")).stream())
                .containsExactly(0);
        assertThat(assembly.index().find(List.of("/test.step/row/bar[3]")).stream())
                .containsExactly(2);
    }

    @Test
    void aUseThatIsNamedAsAnotherPartTakesNeitherItsNameNorItsPath() {
        use(0, "pair");
        StepBuilder.Product pair = step.product("pair");
        step.place(bar, pair, pair.origin());
        step.place(pair, row, row.origin(), "second");
        PartIndex index = assembly().index();

        assertThat(index.find(List.of("pair")).stream()).containsExactly(1);
        assertThat(index.find(List.of("/test.step/row/pair")).stream()).containsExactly(1);
        assertThat(index.find(List.of("/test.step/row/pair[2]")).stream()).containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "NAUO12", "7", "=>[0:1:1:2]", "Next assembly relationship", "row"})
    void aWritersStandInForANameIsNotShown(String name) {
        use(0, name);

        assertThat(assembly().instances().get(0).part().name()).isEqualTo("bar");
    }

    @Test
    void aStyleInTheContextOfOneUseColoursThatUseAloneAndTheBodyStaysShared() {
        use(0, "");
        styleInContext(use(5, "").property(), solid);
        styleAlong(bar.shape(), use(10, "").relationship());

        assertThat(colours()).containsExactly(GREEN, RED, RED);
        assertThat(assembly().bodies()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStyleMayBeForOnePartOfOneUseOfASubassembly(boolean higherUsage) {
        use(0, "");
        StepBuilder.Use inner = use(5, "");
        StepBuilder.Product whole = step.product("whole");
        StepBuilder.Use outer = step.place(row, whole, whole.origin());
        step.place(row, whole, step.axes(Vec3.Y.times(9), Vec3.Z));
        if (higherUsage) {
            String higher = step.add(
                    "SPECIFIED_HIGHER_USAGE_OCCURRENCE('','','',%s,%s,$,%s,%s)",
                    whole.definition(), bar.definition(), outer.occurrence(), inner.occurrence());
            styleInContext(step.add("PRODUCT_DEFINITION_SHAPE('','',%s)", higher), solid);
        } else {
            styleAlong(solid, outer.relationship(), inner.relationship());
        }

        assertThat(colours()).containsExactly(GREEN, RED, GREEN, GREEN);
    }

    @Test
    void aFaceMayHaveItsOwnColourInOneUse() {
        String disc = step.face(step.plane(Vec3.ZERO, Vec3.Z), true, step.loop(step.circle(Vec3.ZERO, 3)));
        StepBuilder.Product sheet = step.product("sheet", step.sheet(disc));
        step.place(bar, row, row.origin());
        step.place(sheet, row, row.origin());
        styleAlong(disc, step.place(sheet, row, row.origin()).relationship());
        List<Instance> instances = assembly().instances();

        assertThat(Models.faceColours(Models.of(instances.get(1).mesh()))).doesNotContain(RED);
        assertThat(Models.faceColours(Models.of(instances.get(2).mesh()))).containsOnly(RED);
    }

    @Test
    void aHiddenUseIsLeftOutOfTheBoundsUntilItIsShown() {
        use(0, "");
        hide(styleInContext(use(50, "Spare").property(), solid));

        assertThat(shown()).containsExactly(true, false);
        assertThat(assembly().bounds().max().x()).isEqualTo(1);
        assertThat(Models.workspace(step.read(), "show Spare").state().inspection().parts().in(assembly()).stream())
                .containsExactly(0, 1);
    }

    @Test
    void aCheckSaysThatItLeavesOutAHiddenUse() {
        use(0, "");
        hide(styleInContext(use(0.5, "Spare").property(), solid));
        assertThat(new Intersections(Models.inspector(step.read()), Progress.UNWATCHED)
                        .study()
                        .notes())
                .containsExactly("parts that the file hides are not checked, even when shown: \"Spare\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"style", "layer of solids", "layer of styles", "representation"})
    void aHiddenBodyIsHiddenInEveryUse(String way) {
        use(0, "");
        use(5, "");
        step.place(step.product("other", step.bar(2, 2)), row, row.origin());
        hide(
                switch (way) {
                    case "style" -> green;
                    case "representation" -> bar.shape();
                    default ->
                        step.add("PRESENTATION_LAYER_ASSIGNMENT('1','',(%s))", way.endsWith("styles") ? green : solid);
                });

        assertThat(shown()).containsExactly(false, false, true);
    }

    @Test
    void whatOneSavedViewHidesIsShown() {
        use(0, "");
        step.add("CONTEXT_DEPENDENT_INVISIBILITY((%s),%s)", green, step.add("DRAUGHTING_MODEL('',(),$)"));

        assertThat(shown()).containsExactly(true);
    }

    @Test
    void theHiddenCurvesOfASetAreABodyOfTheirOwn() {
        String far = step.add("CIRCLE('',%s,90.)", row.origin());
        step.product(
                "wires", step.add("GEOMETRIC_CURVE_SET('',(%s,%s))", step.add("CIRCLE('',%s,20.)", row.origin()), far));
        hide(step.add("PRESENTATION_LAYER_ASSIGNMENT('1','',(%s))", far));

        assertThat(shown()).containsExactly(true, true, false);
        assertThat(assembly().bounds().max().x()).isEqualTo(20);
    }

    @Test
    void aHiddenFaceOfASolidIsShownWithAWarning() {
        String ball = step.face(step.add("SPHERICAL_SURFACE('',%s,1.)", row.origin()), true);
        step.product("ball", step.solid(List.of(ball)));
        hide(step.paint(ball, 1, 0, 0));

        assertThat(step.read().warnings())
                .containsExactly("only whole bodies can be hidden, so the model still shows 1 hidden face");
    }
}
