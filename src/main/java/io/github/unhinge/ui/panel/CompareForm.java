package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.lens.DollyZoom;
import io.github.unhinge.move.lens.SetProjection;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.ProjectionComparison;
import java.util.List;
import javax.swing.JSlider;

/** How the two projections are compared, and the dolly zoom that runs from one to the other. */
final class CompareForm extends Form {
    private static final int WIDEST = 110;
    private static final List<Integer> LENSES = List.of(14, 24, 35, 50, 85, 200);

    CompareForm(PanelContext context) {
        super(context, "insets 0", "[0:pref,grow,fill]");
        add(PlainText.label("Compare", "heading"), "split, gaptop 10");
        addMode(ProjectionComparison.OVERLAY, "Lay the parallel view over the perspective one");
        addMode(ProjectionComparison.WIPE, "Divide the two views with a line that can be dragged");
        add(PlainText.label("Wide", "muted"), "newline, split, growx 0");
        JSlider dolly = slider(
                "Dolly zoom",
                "Change the view angle while the subject keeps its size",
                0,
                WIDEST,
                this::degrees,
                CompareForm::dollyTo);
        dolly.setInverted(true);
        add(dolly, "wmin 0");
        add(PlainText.label("Parallel", "muted"), "growx 0, wrap");
        for (int millimetres : LENSES) {
            double fov = Lens.fovOf(millimetres, Lens.FILM_HEIGHT);
            add(
                    toggle(
                            Integer.toString(millimetres),
                            "Dolly zoom to a " + millimetres + " mm lens",
                            () -> degrees() > 0 && Math.abs(camera().lens().fov() - fov) < 1e-9,
                            () -> workbench.perform(dollyTo(fov))),
                    millimetres == LENSES.get(0) ? "split, sg lens" : "sg lens");
        }
        add(PlainText.label("mm", "muted"), "growx 0");
    }

    private void addMode(ProjectionComparison mode, String tip) {
        add(
                toggle(
                        Keywords.title(mode),
                        tip,
                        () -> workbench.display().get(DisplaySettings.COMPARISON) == mode,
                        () -> workbench.set(DisplaySettings.COMPARISON, mode)),
                "growx 0, sg mode, gaptop 10");
    }

    /** The slider's end, 0°, is the parallel projection. */
    private int degrees() {
        return camera().projection() == Projection.PARALLEL
                ? 0
                : (int) Math.max(1, Math.round(camera().lens().fov()));
    }

    private static Move dollyTo(double fov) {
        return fov == 0 ? new SetProjection(Projection.PARALLEL) : new DollyZoom(fov, Projection.PERSPECTIVE);
    }
}
