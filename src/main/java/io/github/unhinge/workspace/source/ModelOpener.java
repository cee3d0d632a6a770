package io.github.unhinge.workspace.source;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.task.Progress;

/** How model files are opened: how finely exact shapes are tessellated, and where the progress is reported. */
public record ModelOpener(TessellationQuality quality, Progress progress) {
    public static final ModelOpener USUAL = new ModelOpener(TessellationQuality.NORMAL, Progress.UNWATCHED);

    /** This opener, for one of some files that each have an equal share of the progress. */
    public ModelOpener forFile(int index, int count) {
        return new ModelOpener(quality, progress.between((double) index / count, (index + 1.0) / count));
    }
}
