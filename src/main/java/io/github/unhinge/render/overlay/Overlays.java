package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.pipeline.Containment;
import io.github.unhinge.render.pipeline.PaneProjection;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.ShownPath;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.OrthoFraming;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ProjectionComparison;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Colouring;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Lists what lies on top of a pane's model, from the lowest up. */
public final class Overlays {
    private static final double SCALE_BAR_WIDTH = 120;
    private static final double SCALE_BAR_HEIGHT = 34;

    private Overlays() {}

    public static List<Figure> of(Scene scene, Pane pane) {
        if (scene.palette().bare()) {
            return List.of();
        }
        DisplaySettings display = scene.display();
        PaneView view = scene.view(pane);
        OverlayBuilder overlay = new OverlayBuilder(view, scene.palette());
        if (view.isUv()) {
            new UvOverlay(overlay, scene).add();
            return overlay.figures();
        }
        ShownStudy study = scene.marks().study();
        boolean compares = compares(scene, view);
        boolean handles = view.isOrtho() && display.get(DisplaySettings.HANDLES) && display.stage() == null;
        boolean showsFrustum = handles || view.stageTransform() != null;
        boolean showsCamera = showsFrustum || (view.isOrtho() && display.shows(Guide.CAMERA));
        boolean plan = scene.planIn(view).isPresent();
        if (plan) {
            CameraOverlay.addFieldOfView(overlay, scene.camtrans());
        }
        if (plan ? showsFrustum : showsCamera) {
            addSight(overlay, scene, showsFrustum);
        }
        if (view.isCamera()) {
            display.get(DisplaySettings.GATE).ifPresent(gate -> PictureOverlay.addGate(overlay, gate));
        }
        if (!view.isOrtho() && display.shows(Guide.HORIZON)) {
            HorizonOverlay.add(overlay, scene.assembly().bounds());
        }
        boolean thumbnail = scene.layout().isThumbnail(pane);
        if (view.stageTransform() != null) {
            StageOverlay.add(
                    overlay, view.stageTransform(), scene.assembly().bounds().box(), !thumbnail);
        }
        if (!thumbnail) {
            AxisTriad.add(overlay);
        }
        if (compares && display.get(DisplaySettings.COMPARISON) == ProjectionComparison.WIPE) {
            ComparisonOverlay.addWipe(overlay, display.get(DisplaySettings.WIPE));
        }
        ShownPath path = scene.marks().path();
        if (path != null && view.isOrtho() && view.stageTransform() == null) {
            Marks.WindowControls window = scene.marks().controls();
            boolean dragging = window != null && window.cameraMoving();
            PathOverlay.add(overlay, path, scene.state().camera(), dragging);
            if (!dragging
                    && scene.views().stream()
                            .filter(PaneView::isOrtho)
                            .limit(1)
                            .anyMatch(first -> first.pane() == pane)) {
                PathOverlay.addCaption(overlay, path.path());
            }
        }
        PaneLabels.add(overlay, scene);
        if (showsCamera || plan) {
            CameraOverlay.addGlyph(overlay, scene.state().camera());
        }
        if (showsFrustum || (display.shows(Guide.PIVOT) && (view.isOrtho() || view.isLive()))) {
            CameraOverlay.addPivot(overlay, scene.state().camera());
        }
        if (handles) {
            CameraOverlay.addHandles(overlay, scene.camtrans());
        }
        if (pane == scene.captionPane()) {
            SectionOverlay.addCaption(overlay, scene);
        }
        if (study != null) {
            new StudyOverlay(overlay, scene, study).addCut();
        }
        addKeys(overlay, scene);
        if (study != null) {
            new StudyOverlay(overlay, scene, study).addMarks();
        }
        FeatureOverlay.add(overlay, scene);
        PmiOverlay.add(overlay, scene);
        DimensionOverlay.add(overlay, scene);
        Marks.WindowControls controls = scene.marks().controls();
        if (controls != null && controls.matching()) {
            scene.state().backdrops().photo().ifPresent(photo -> PictureOverlay.addPairs(overlay, photo));
        }
        if (controls != null && view.isCamera() && isModelOutOfView(scene, view)) {
            overlay.label(
                    new Pixel(view.size().width() / 2, view.size().height() / 2 + 32),
                    scene.palette().text(),
                    "Out of view. Press F to frame the model, or [ to go back.");
        }
        UvOverlay.addLitFaces(overlay, scene);
        MarkOverlay.add(overlay, scene);
        FeatureOverlay.addPreview(overlay, scene);
        boolean probesDistortion = controls != null
                && controls.active() == pane
                && view.stageTransform() == null
                && display.get(RenderOptions.COLOURING) == Colouring.DISTORTION
                && scene.distortion().converges();
        if (compares || probesDistortion || (view.isLive() && scene.showsTwins())) {
            ComparisonOverlay.addPair(overlay, scene);
        }
        return overlay.figures();
    }

    /** The corner of a pane that its scale bar may take. */
    public static Rectangle2D scaleBarArea(Viewport pane) {
        return new Rectangle2D.Double(
                pane.width() - SCALE_BAR_WIDTH, pane.height() - SCALE_BAR_HEIGHT, SCALE_BAR_WIDTH, SCALE_BAR_HEIGHT);
    }

    /** The areas that a pane's legends take. */
    static List<Rectangle2D> keyAreas(Scene scene, PaneView view) {
        OverlayBuilder overlay = new OverlayBuilder(view, scene.palette());
        if (!scene.palette().bare()) {
            addKeys(overlay, scene);
        }
        return overlay.reserved();
    }

    private static void addKeys(OverlayBuilder overlay, Scene scene) {
        ShownStudy study = scene.marks().study();
        if (overlay.view.pane() == scene.captionPane() && (study == null || !study.replacesModel())) {
            ColourKey.addForLooks(overlay, scene);
        }
        if (study != null) {
            new StudyOverlay(overlay, scene, study).addKey();
        }
        if (compares(scene, overlay.view)) {
            ComparisonOverlay.addNames(overlay, scene);
        }
    }

    private static boolean compares(Scene scene, PaneView view) {
        ShownStudy study = scene.marks().study();
        return view.isCamera()
                && scene.display().get(DisplaySettings.COMPARISON) != ProjectionComparison.OFF
                && (study == null || !study.replacesModel());
    }

    private static void addSight(OverlayBuilder overlay, Scene scene, boolean showsFrustum) {
        Camtrans camtrans = scene.camtrans();
        Camera camera = camtrans.camera();
        Marks.WindowControls controls = scene.marks().controls();
        if (showsFrustum || (controls != null && controls.cameraMoving()) || isCameraFramed(scene)) {
            CameraOverlay.addVolume(overlay, camtrans);
        }
        if (showsFrustum) {
            CameraOverlay.addEdges(overlay, camtrans);
        }
        boolean toFarPlane = showsFrustum && overlay.view.stageTransform() == null;
        CameraOverlay.addLineOfSight(
                overlay,
                camera,
                toFarPlane ? Math.max(camera.coi(), camtrans.depth().far()) : camera.coi());
    }

    private static boolean isModelOutOfView(Scene scene, PaneView view) {
        return !scene.assembly().instances().isEmpty()
                && !scene.visibleGeometry().isExploded()
                && scene.marks().study() == null
                && new Projector(new PaneProjection(view, List.of(), 1))
                                .containment(scene.assembly().bounds().box())
                        == Containment.OUTSIDE;
    }

    /** Whether the orthographic panes show both the eye and the whole model. */
    private static boolean isCameraFramed(Scene scene) {
        OrthoFraming ortho = scene.state().ortho();
        Vec3 eye = scene.state().camera().eye();
        return Box.of(ortho.centre())
                .grown(ortho.span() / 2)
                .contains(scene.assembly().bounds().box().union(Box.of(eye)));
    }
}
