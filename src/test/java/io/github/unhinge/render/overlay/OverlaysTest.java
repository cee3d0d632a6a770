package io.github.unhinge.render.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Selection;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.Scenes;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ProjectionComparison;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.workspace.Workspace;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverlaysTest {
    private static final Palette DARK = Theme.DARK.palette();
    private static final PaneLayout QUAD = PaneLayout.even(Randoms.PANE, null);

    private static Scene scene(Model model, UpAxis up, String moves) {
        Workspace workspace = new Workspace(Models.open(model), up, Randoms.PANE);
        Syntax.parse(moves, Randoms.PANE).forEach(workspace::run);
        return new Scene(Models.inspector(model), workspace.state(), DisplaySettings.DEFAULT, QUAD, DARK);
    }

    private static Scene cube(String moves) {
        return scene(Models.cube(), UpAxis.Y, moves);
    }

    @Test
    void eachPaneNamesItsViewAndProjection() {
        assertThat(QUAD.panes().stream().map(cube("")::view).map(PaneView::title))
                .containsExactly("Top", "Perspective", "Front", "Right");
        assertThat(cube("projection parallel").view(Pane.PERSPECTIVE).title()).isEqualTo("Parallel");
        assertThat(cube("view iso -parallel").view(Pane.PERSPECTIVE).title()).isEqualTo("Isometric");
        assertThat(cube("view iso").view(Pane.PERSPECTIVE).title()).isEqualTo("Perspective");
    }

    @ParameterizedTest
    @CsvSource({"pan 0 0.5 0, false", "pan 0 500 0, true"})
    void theWindowSaysHowToGetBackAModelThatIsOutOfView(String move, boolean said) {
        Marks inWindow = new Marks(
                Selection.NONE,
                null,
                List.of(),
                List.of(),
                null,
                null,
                null,
                new Marks.WindowControls(Pane.TOP, false, false, null, null, Set.of(), Marks.UvMarks.NONE, null),
                null,
                null);
        Predicate<Scene> says = scene -> Overlays.of(scene, Pane.PERSPECTIVE).stream()
                .anyMatch(figure ->
                        figure instanceof Figure.Text text && text.text().startsWith("Out of view"));
        assertThat(says.test(cube(move).withMarks(inWindow))).isEqualTo(said);
        assertThat(says.test(cube(move))).as("in an export").isFalse();
    }

    @Test
    void atRestTheOnlyLineOfTheCameraInAFlatPaneIsItsDottedLineOfSight() {
        Scene scene = cube("tumble -aa 20");
        Scene without = scene.withDisplay(scene.display().with(Guide.CAMERA, false));
        Function<Scene, List<Figure>> strokes = each -> Overlays.of(each, Pane.TOP).stream()
                .filter(figure -> figure instanceof Figure.Stroke stroke && stroke.shape() instanceof Line2D)
                .toList();
        assertThat(strokes.apply(scene)).hasSize(strokes.apply(without).size() + 1);
        assertThat(strokes.apply(scene.withDisplay(scene.display().with(DisplaySettings.HANDLES, true))))
                .hasSizeGreaterThan(strokes.apply(scene).size() + 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-3, 1, 1.7, 1e3, 1e6, 1e9})
    void atAnyZoomTheGridHasFewLinesAndNeitherItNorTheFrustumLeavesThePane(double zoom) {
        Scene near = cube("zoom " + zoom + " -at 1 1 0.5");
        for (Viewport whole : List.of(Randoms.PANE, new Viewport(16000, 9000))) {
            Scene scene = near.withLayout(QUAD.withWhole(whole));
            for (Pane pane : Pane.values()) {
                PaneView view = scene.view(pane);
                Rectangle2D inPane = new Rectangle2D.Double(
                        -1e-9, -1e-9, view.size().width() + 2e-9, view.size().height() + 2e-9);
                List<Grid.GridLine> grid = Grid.of(view, scene.assembly().bounds(), DARK);
                OverlayBuilder frustum = new OverlayBuilder(view, DARK);
                CameraOverlay.addEdges(frustum, scene.camtrans());
                assertThat(grid).hasSizeLessThan(500);
                if (scene.view(pane).isOrtho()) {
                    assertThat(grid).hasSizeGreaterThan(10);
                }
                Stream.concat(
                                grid.stream().map(Grid.GridLine::place),
                                frustum.figures().stream().map(figure -> (Line2D) ((Figure.Stroke) figure).shape()))
                        .forEach(line -> assertThat(inPane.contains(line.getP1()) && inPane.contains(line.getP2()))
                                .isTrue());
            }
        }
    }

    @Test
    void aHoveredVertexTellsHowMuchPerspectiveEnlargesIt() {
        Scene scene = Scenes.bare(Models.cube(), "look-at -eye 0 0 5 -target 0 0 0", RenderOptions.DEFAULT)
                .withDisplay(DisplaySettings.DEFAULT.with(DisplaySettings.COMPARISON, ProjectionComparison.OVERLAY));
        Map.of(1.0, "25% larger in perspective", -1.0, "17% smaller in perspective", 0.0, "same size in both")
                .forEach((z, label) -> {
                    Vec3 point = new Vec3(1, 1, z);
                    OverlayBuilder overlay = new OverlayBuilder(scene.view(Pane.PERSPECTIVE), Theme.DARK.palette());
                    ComparisonOverlay.addPair(
                            overlay,
                            scene.withMarks(new Marks(
                                    Selection.NONE,
                                    new Pick(Pick.Kind.VERTEX, point, List.of(point), null, false),
                                    List.of(),
                                    List.of(),
                                    null,
                                    null,
                                    null,
                                    null,
                                    null,
                                    null)));
                    assertThat(overlay.figures())
                            .anyMatch(figure -> figure instanceof Figure.Text text
                                    && text.text().equals(label));
                });
    }

    @ParameterizedTest
    @CsvSource({"0, slip 0 px", "9, behind the eye"})
    void aGrabbedPointHasASlipOnlyInFrontOfTheEye(double z, String label) {
        Scene scene = cube("look-at -eye 0 0 5 -target 0 0 0");
        Marks.GrabSlip grab = new Marks.GrabSlip(
                new Vec3(0, 0, z), QUAD.size(Pane.PERSPECTIVE).centre());
        assertThat(Overlays.of(
                        scene.withMarks(new Marks(
                                Selection.NONE, null, List.of(), List.of(), null, null, grab, null, null, null)),
                        Pane.PERSPECTIVE))
                .anyMatch(figure -> figure instanceof Figure.Text text
                        && text.text().replace(".0", "").startsWith(label));
    }

    @Test
    void everyDimensionOfAFlatModelIsInThePaneThatFacesIt() {
        Scene bare = Scenes.bare(
                Models.obj("v 0 0 0\nv 30 0 0\nv 30 20 0\nv 0 20 0\nl 1 2 3 4 1\n"),
                "up z; measure distance 0 0 0 30 0 0; measure distance 0 20 0 30 20 0; measure distance 0 0 0 0 20 0",
                RenderOptions.DEFAULT);
        Scene scene = new Scene(
                bare.inspector(),
                bare.state(),
                bare.display(),
                PaneLayout.even(new Viewport(800, 580), null),
                Theme.LIGHT.palette());
        assertThat(Callouts.inPanes(scene).in(Pane.TOP))
                .extracting(Callout::text)
                .containsExactly("30", "30", "20");
    }
}
