package io.github.unhinge.render;

import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.Display;
import io.github.unhinge.view.Pane;
import java.util.List;

/** Lists what lies on top of a pane's model, from the lowest up. */
final class Overlays {
    private Overlays() {}

    static List<Figure> of(Scene scene, Pane pane) {
        if (scene.palette().bare()) {
            return List.of();
        }
        Display display = scene.display();
        Sketch sketch = new Sketch(scene.view(pane), scene.palette());
        boolean handles = display.handles() && display.stage() == null;
        Triad.add(sketch);
        if (pane.isFlat()) {
            CameraOverlay.addLines(sketch, scene.seen(), handles || display.stage() != null);
        } else if (display.comparison() != Comparison.OFF) {
            ComparisonOverlay.add(sketch, scene);
        }
        Annotations.add(sketch, scene.model().unit());
        CameraOverlay.addMarks(sketch, scene.state().camera());
        if (handles && pane.isFlat()) {
            CameraOverlay.addHandles(sketch, scene.seen());
        }
        if (!pane.isFlat()) {
            SectionFigures.addCaption(sketch, scene);
        }
        Dimensions.add(sketch, scene);
        MarkOverlay.add(sketch, scene);
        if (!pane.isFlat() && display.comparison() != Comparison.OFF) {
            ComparisonOverlay.addPair(sketch, scene);
        }
        return sketch.figures();
    }
}
