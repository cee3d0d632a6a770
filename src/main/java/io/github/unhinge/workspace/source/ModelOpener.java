package io.github.unhinge.workspace.source;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.format.reader.PreviewRequest;
import io.github.unhinge.task.Progress;

/** How model files are opened: how finely exact shapes are tessellated, how much is read, where the progress is reported, and who wants a preview. */
public record ModelOpener(TessellationQuality quality, ImportScope scope, Progress progress, PreviewRequest preview) {
    public static final ModelOpener USUAL = new ModelOpener(TessellationQuality.NORMAL, Progress.UNWATCHED);

    public ModelOpener(TessellationQuality quality, Progress progress) {
        this(quality, progress, PreviewRequest.NONE);
    }

    public ModelOpener(TessellationQuality quality, Progress progress, PreviewRequest preview) {
        this(quality, ImportScope.WHOLE, progress, preview);
    }

    /** Only the first model of a document is previewed, since the others are scaled to its unit. */
    public ModelOpener forAddedModels() {
        return new ModelOpener(quality, scope, progress, PreviewRequest.NONE);
    }

    /** This opener, for one of some files that each have an equal share of the progress. */
    public ModelOpener forFile(int index, int count) {
        return new ModelOpener(
                quality,
                scope,
                progress.between((double) index / count, (index + 1.0) / count),
                index == 0 ? preview : PreviewRequest.NONE);
    }
}
