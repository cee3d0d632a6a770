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
        OverlayBuilder sketch = new OverlayBuilder(scene.view(pane), scene.palette());
        boolean handles = display.handles() && display.stage() == null;
        AxisTriad.add(sketch);
        if (pane.isFlat()) {
            CameraOverlay.addLines(sketch, scene.seen(), handles || display.stage() != null);
        } else if (display.comparison() != Comparison.OFF) {
            ComparisonOverlay.add(sketch, scene);
        }
        PaneLabels.add(sketch, scene.model().unit());
        CameraOverlay.addMarks(sketch, scene.state().camera());
        if (handles && pane.isFlat()) {
            CameraOverlay.addHandles(sketch, scene.seen());
        }
        if (!pane.isFlat()) {
            SectionOverlay.addCaption(sketch, scene);
        }
        DimensionOverlay.add(sketch, scene);
        MarkOverlay.add(sketch, scene);
        if (!pane.isFlat() && display.comparison() != Comparison.OFF) {
            ComparisonOverlay.addPair(sketch, scene);
        }
        return sketch.figures();
    }
}
