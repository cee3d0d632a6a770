package io.github.unhinge.render.overlay;

import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import java.util.List;

/** Lists what lies on top of a pane's model, from the lowest up. */
public final class Overlays {
    private Overlays() {}

    public static List<Figure> of(Scene scene, Pane pane) {
        if (scene.palette().bare()) {
            return List.of();
        }
        DisplaySettings display = scene.display();
        OverlayBuilder overlay = new OverlayBuilder(scene.view(pane), scene.palette());
        boolean handles = display.handles() && display.stage() == null;
        AxisTriad.add(overlay);
        if (pane.isFlat()) {
            CameraOverlay.addLines(overlay, scene.camtrans(), handles || display.stage() != null);
        } else if (display.comparison() != Comparison.OFF) {
            ComparisonOverlay.add(overlay, scene);
        }
        PaneLabels.add(overlay, scene.units());
        CameraOverlay.addMarks(overlay, scene.state().camera());
        if (handles && pane.isFlat()) {
            CameraOverlay.addHandles(overlay, scene.camtrans());
        }
        if (!pane.isFlat()) {
            SectionOverlay.addCaption(overlay, scene);
        }
        DimensionOverlay.add(overlay, scene);
        MarkOverlay.add(overlay, scene);
        if (!pane.isFlat() && display.comparison() != Comparison.OFF) {
            ComparisonOverlay.addPair(overlay, scene);
        }
        return overlay.figures();
    }
}
