package io.github.unhinge.render.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Scenes;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Style;
import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class NoteLabelsTest {
    private static final Model FLANGE = Parts.flangeStl();
    private static final String SENTENCE = "Open this fillet to R3, since the cutter is too large for it. ";

    /** The panes of a window of 1280 by 720, round a flange of 90 by 60 by 10 with a boss 28 high. */
    private static Scene scene(String moves) {
        Scene bare = Scenes.bare(FLANGE, "up z; view iso; frame; " + moves, RenderOptions.DEFAULT);
        return new Scene(
                bare.inspector(),
                bare.state(),
                bare.display(),
                PaneLayout.even(new Viewport(800, 580), null),
                Theme.LIGHT.palette());
    }

    private static List<Figure.Text> texts(Scene scene, Pane pane) {
        OverlayBuilder overlay = new OverlayBuilder(scene.view(pane), scene.palette());
        DimensionOverlay.add(overlay, scene);
        return overlay.figures().stream()
                .filter(Figure.Text.class::isInstance)
                .map(Figure.Text.class::cast)
                .toList();
    }

    private static String written(Scene scene, Pane pane) {
        return texts(scene, pane).stream()
                .map(Figure.Text::text)
                .collect(Collectors.joining())
                .replace(" ", "");
    }

    private static Scene selecting(int index, Scene scene) {
        return scene.withMarks(Marks.NONE.withMeasuring(
                new Marks.MeasuredValues(Map.of(), List.of(), index, List.of(), null, List.of())));
    }

    static Stream<String> notes() {
        return Stream.of(
                SENTENCE.repeat(2).substring(0, 96),
                SENTENCE.repeat(5).substring(0, 300),
                "W".repeat(300),
                "see " + "x".repeat(290) + " here",
                "请检查这个孔的位置。".repeat(30));
    }

    static Stream<String> longNotes() {
        return Stream.of(SENTENCE.repeat(20).substring(0, 1000), "W".repeat(700), "请检查这个孔的位置。".repeat(70));
    }

    /** The triad is within 66 pixels of the pane's lower left corner. */
    @ParameterizedTest
    @MethodSource({"notes", "longNotes"})
    void aNoteIsAColumnThatLeavesTheTriadClear(String note) {
        for (String view : List.of("", "; pan 60 0 0", "; pan 40 40 20")) {
            assertThat(DimensionOverlay.labels(scene("note 0 0 28 -text \"" + note + '"' + view), Pane.PERSPECTIVE))
                    .singleElement()
                    .matches(
                            label ->
                                    label.box().getWidth() < 300 && !label.box().intersects(4, 224, 62, 62),
                            view);
        }
    }

    @ParameterizedTest
    @MethodSource("longNotes")
    void aLongNoteTakesAQuarterOfItsPaneUntilItIsSelected(String note) {
        Scene scene = scene("note 0 0 28 -text \"" + note + '"');
        Rectangle2D box =
                DimensionOverlay.labels(scene, Pane.PERSPECTIVE).get(0).box();

        assertThat(box.getWidth() * box.getHeight() / (400 * 290)).isBetween(0.15, 0.25);
        assertThat(written(scene, Pane.PERSPECTIVE)).endsWith("…");
        assertThat(written(selecting(0, scene), Pane.PERSPECTIVE)).isEqualTo(note.replace(" ", ""));
    }

    @ParameterizedTest
    @MethodSource("notes")
    void aNoteIsWholeAndInsideItsPaneWhereverItIsPinned(String note) {
        for (String view : List.of("", "; pan 60 0 0", "; zoom 3 -at 0 0 28", "; pan 0 0 -30")) {
            Scene scene = scene("note 0 0 28 -text \"" + note + '"' + view);
            Rectangle2D pane = new Rectangle2D.Double(0, PaneLayout.TITLE_HEIGHT, 400, 290 - PaneLayout.TITLE_HEIGHT);

            assertThat(written(scene, Pane.PERSPECTIVE)).as(view).isEqualTo(note.replace(" ", ""));
            assertThat(texts(scene, Pane.PERSPECTIVE))
                    .allMatch(line -> pane.contains(
                            line.x(),
                            line.y() - line.size(),
                            Figure.Text.width(line.text(), line.size(), line.bold()),
                            line.size() + 2));
        }
    }

    /** The cube is 38 pixels wide, and its middle is 42 from the pane's right side and 62 from its top. */
    @ParameterizedTest
    @MethodSource("notes")
    void inTheWindowANoteIsWholeAndClearOfTheViewCube(String note) {
        Scene scene = selecting(-1, scene("note 0 0 28 -text \"" + note + '"'));

        assertThat(written(scene, Pane.PERSPECTIVE)).isEqualTo(note.replace(" ", ""));
        assertThat(DimensionOverlay.labels(scene, Pane.PERSPECTIVE))
                .noneMatch(label -> label.box().intersects(331, 35, 54, 54));
    }

    @Test
    void longNotesSpreadOverThePanes() {
        String rest = SENTENCE.repeat(12);
        Scene scene = scene("note 0 0 28 -text \"A " + rest + "\"; note 30 0 10 -text \"B " + rest + '"');

        assertThat(Stream.of(Pane.values()).map(pane -> written(scene, pane).replaceAll("Open.*", "")))
                .containsExactlyInAnyOrder("A", "B", "", "");
    }

    @Test
    void aNoteThatNoPaneCanHoldEndsInAnEllipsis() {
        assertThat(written(scene("note 0 0 28 -text \"" + SENTENCE.repeat(500) + '"'), Pane.PERSPECTIVE))
                .startsWith("Openthisfillet")
                .endsWith("…");
    }

    @Test
    void aNoteIsFaintWhileTheModelHidesItsPoint() {
        String underside = "note 30 0 0 -text Under; ";

        assertThat(isFaint(shaded(underside + "view top"))).isTrue();
        assertThat(isFaint(shaded(underside + "view bottom"))).isFalse();
        assertThat(isFaint(shaded("note 30 0 10 -text Over; view top"))).isFalse();
        assertThat(isFaint(shaded("note 30 0 4 -text Within; view top"))).isTrue();
        assertThat(isFaint(shaded("note 30 0 4 -text Within; view top; section z -at 4")))
                .isFalse();
    }

    @Test
    void aNoteIsNotFaintWhenItIsSelectedOrTheModelIsWires() {
        String hidden = "note 30 0 0 -text Under; view top";

        assertThat(isFaint(selecting(0, shaded(hidden)))).isFalse();
        assertThat(isFaint(styled(hidden, Style.WIRE))).isFalse();
    }

    /** WCAG asks for a contrast of 4.5 in small text. */
    @ParameterizedTest
    @EnumSource(Theme.class)
    void aFaintNoteIsEasyToRead(Theme theme) {
        Scene light = shaded("note 30 0 0 -text Under; view top");
        Scene scene = new Scene(light.inspector(), light.state(), light.display(), light.layout(), theme.palette());
        Color ink = texts(scene, Pane.PERSPECTIVE).get(0).colour();
        double ratio = (luminance(ink) + 0.05) / (luminance(theme.palette().background()) + 0.05);

        assertThat(ink.getAlpha()).isEqualTo(255);
        assertThat(Math.max(ratio, 1 / ratio)).isGreaterThan(4.5);
    }

    private static double luminance(Color colour) {
        float[] linear = colour.getColorComponents(ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB), null);
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static Scene shaded(String moves) {
        return styled(moves, Style.SHADED);
    }

    private static Scene styled(String moves, Style style) {
        Scene scene = scene(moves);
        return scene.withDisplay(scene.display().withRenderOptions(RenderOptions.DEFAULT.withStyle(null, style)));
    }

    private static boolean isFaint(Scene scene) {
        return texts(scene, Pane.PERSPECTIVE)
                .get(0)
                .colour()
                .equals(scene.palette().mutedText());
    }
}
