package io.github.unhinge.view;

import io.github.unhinge.camera.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The settings that change how a state is shown. They are kept with a workspace, and are not in its history.
 *
 * @param wipe where the wipe stands, as a share of the pane's width
 * @param handles whether the flat panes offer the camera's handles, and light what it sees
 * @param stage the stage of the pipeline that the flat panes show, or null for their own view of the world
 */
public record Display(
        Styling styling,
        Comparison comparison,
        double wipe,
        boolean handles,
        @Nullable Double stage) {
    public static final Display DEFAULT = new Display(Styling.DEFAULT, Comparison.OFF, 0.5, false, null);

    public Display {
        if (!(wipe >= 0 && wipe <= 1)) {
            throw new IllegalArgumentException("the wipe must be from 0 to 1");
        }
        if (stage != null) {
            Stage.check(stage);
        }
    }

    public Display withStyling(Styling changed) {
        return new Display(changed, comparison, wipe, handles, stage);
    }

    public Display withComparison(Comparison changed) {
        return new Display(styling, changed, wipe, handles, stage);
    }

    public Display withWipe(double share) {
        return new Display(styling, comparison, share, handles, stage);
    }

    public Display withHandles(boolean on) {
        return new Display(styling, comparison, wipe, on, stage);
    }

    public Display withStage(@Nullable Double changed) {
        return new Display(styling, comparison, wipe, handles, changed);
    }
}
