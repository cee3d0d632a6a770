package io.github.unhinge.export.sheet.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.export.sheet.annotation.AnnotatedView;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.sheet.SheetEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Chooses a drawing's views from what the panes show. The orthographic ones keep their panes' places, which is third angle;
 * first angle is the same turned half round. Beside them, a section and an exploded assembly each get a view of their own,
 * so that the others show the model whole and assembled.
 */
public final class ViewSelection {
    static final String SECTION_LETTER = "A";

    /** Two directions of sight are the same if they differ by less than this. */
    private static final double SAME_DIRECTION = 1e-9;

    /** At an amount of 1 the parts stand clear of each other, but from a corner the large ones still hide the small. */
    private static final double USUAL_EXPLOSION = 2;

    private final Scene scene;
    private final Scene whole;
    private final boolean hasSection;
    private final boolean hasExploded;
    private final List<ViewSpec> views = new ArrayList<>();

    private ViewSelection(Scene scene, boolean bare, boolean balloons) {
        this.scene = scene;
        Inspection inspection = scene.state().inspection();
        boolean apart =
                !bare && scene.views().size() > 1 && scene.views().stream().anyMatch(PaneView::isOrtho);
        whole = apart ? with(scene, inspection.withSection(null).withExplode(0)) : scene;
        hasSection = apart && inspection.section() != null;
        hasExploded = apart
                && (balloons || inspection.explode() > 0)
                && scene.visibleGeometry().instances().size() > 1;
    }

    /** {@code balloons} is whether the drawing has a parts list of several parts. */
    public static List<ViewSpec> of(Scene scene, boolean firstAngle, boolean bare, boolean balloons) {
        ViewSelection selection =
                new ViewSelection(scene.withState(scene.state().withSheet(SheetEdits.NONE)), bare, balloons);
        selection.addPanes(firstAngle);
        selection.addSection();
        selection.addExploded();
        return List.copyOf(selection.views);
    }

    private void addPanes(boolean firstAngle) {
        Pane alone = scene.layout().alone();
        if (alone != null) {
            PaneView view = scene.view(alone);
            boolean parallel = view.camera().projection() == Projection.PARALLEL;
            add(view, whole, parallel ? new ViewRole.Aligned(0, 0) : new ViewRole.Fitted(false));
            return;
        }
        LayoutPreset preset = scene.layout().preset();
        List<List<Pane>> columns = (preset.kind() == LayoutPreset.Kind.TWO ? preset : LayoutPreset.FOUR).columns();
        for (int column = 0; column < columns.size(); column++) {
            for (int row = 0; row < columns.get(column).size(); row++) {
                PaneView view = scene.view(columns.get(column).get(row));
                if (view.isOrtho()) {
                    add(
                            view,
                            whole,
                            firstAngle ? new ViewRole.Aligned(1 - column, 1 - row) : new ViewRole.Aligned(column, row));
                } else {
                    addPictorial(view);
                }
            }
        }
    }

    private void addPictorial(PaneView view) {
        Scene plain = withoutDashes(whole);
        ViewRole role = new ViewRole.Fitted(view.isCamera() && (hasSection || hasExploded));
        if (!view.isCamera() || isCameraTurned() || scene.showsTwins()) {
            add(view, plain, role);
        } else if (views.stream().noneMatch(other -> other.id().equals("iso"))) {
            PaneView isometric = parallelView("Isometric", StandardView.ISO.frame(view.up()), plain);
            views.add(new ViewSpec(
                    "iso", AnnotatedView.Kind.PICTORIAL, nameOf(isometric, plain), "", plain, isometric, role));
        }
    }

    private void add(PaneView view, Scene shown, ViewRole role) {
        AnnotatedView.Kind kind = shown.visibleGeometry().isExploded()
                ? AnnotatedView.Kind.EXPLODED
                : view.isOrtho() ? AnnotatedView.Kind.PRINCIPAL : AnnotatedView.Kind.PICTORIAL;
        if (views.stream().noneMatch(other -> other.view().subject().equals(view.subject()))) {
            views.add(new ViewSpec(idOf(view), kind, nameOf(view, shown), "", shown, view, role));
        }
    }

    private void addSection() {
        Plane plane = scene.state().inspection().section();
        if (hasSection && plane != null) {
            Scene cut = withoutDashes(with(whole, whole.state().inspection().withSection(plane)));
            String name = "SECTION " + SECTION_LETTER + "–" + SECTION_LETTER;
            PaneView view = parallelView(
                    name, Frame.looking(plane.normal().negated(), scene.state().up()), cut);
            views.add(new ViewSpec(
                    "section", AnnotatedView.Kind.SECTION, name, SECTION_LETTER, cut, view, new ViewRole.Removed()));
        }
    }

    private void addExploded() {
        if (hasExploded) {
            double amount = scene.state().inspection().explode();
            Scene apart = withoutDashes(
                    with(whole, whole.state().inspection().withExplode(amount > 0 ? amount : USUAL_EXPLOSION)));
            Frame frame = isCameraTurned()
                    ? scene.state().camera().frame()
                    : StandardView.ISO.frame(scene.state().up());
            String name = "EXPLODED VIEW";
            views.add(new ViewSpec(
                    "exploded",
                    AnnotatedView.Kind.EXPLODED,
                    name,
                    "",
                    apart,
                    parallelView(name, frame, apart),
                    new ViewRole.Fitted(false)));
        }
    }

    /** Whether the user has chosen a direction or a kind of projection. Zooming and panning do not count. */
    private boolean isCameraTurned() {
        Camera camera = scene.state().camera();
        Camera start = ViewState.start(
                        scene.extent(), scene.state().up(), scene.layout().whole())
                .camera();
        return camera.frame().w().distanceTo(start.frame().w()) > SAME_DIRECTION
                || camera.frame().v().distanceTo(start.frame().v()) > SAME_DIRECTION
                || !camera.lens().equals(start.lens());
    }

    private String idOf(PaneView view) {
        long cameras =
                views.stream().filter(each -> each.id().startsWith("camera")).count();
        return view.isOrtho() ? view.subject().keyword() : cameras == 0 ? "camera" : "camera:" + (cameras + 1);
    }

    private static String nameOf(PaneView view, Scene shown) {
        boolean isSide = view.subject() instanceof PaneSubject.OrthoSide ortho
                && (ortho.side() == StandardView.RIGHT || ortho.side() == StandardView.LEFT);
        return Quote.legible(view.title()).toUpperCase(Locale.ROOT)
                + (isSide ? " SIDE" : "")
                + (shown.visibleGeometry().isExploded() ? ", EXPLODED" : "");
    }

    /** It is drawn in the style of the camera's pane. */
    private static PaneView parallelView(String name, Frame frame, Scene shown) {
        Sphere model = shown.extent();
        Camera camera = new Camera(model.centre(), frame, model.radius(), Lens.DEFAULT, Projection.PARALLEL);
        PaneView pane = shown.cameraView();
        return new PaneView(
                pane.pane(),
                new PaneSubject.SavedCamera(name, camera),
                Camtrans.of(camera, pane.size(), model),
                pane.up(),
                null);
    }

    private static Scene with(Scene scene, Inspection inspection) {
        return scene.withState(scene.state().withInspection(inspection));
    }

    private static Scene withoutDashes(Scene scene) {
        return scene.withDisplay(scene.display()
                .withRenderOptions(scene.display().renderOptions().with(RenderOptions.DASHED, false)));
    }
}
