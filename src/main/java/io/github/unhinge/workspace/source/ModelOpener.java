package io.github.unhinge.workspace.source;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.format.LoadObserver;

/** How model files are opened: how finely exact shapes are tessellated, and who is told of the progress. */
public record ModelOpener(TessellationQuality quality, LoadObserver observer) {
    public static final ModelOpener USUAL = new ModelOpener(TessellationQuality.NORMAL, LoadObserver.NONE);

    /** This opener, for one of some files that each have an equal share of the progress. */
    public ModelOpener forFile(int index, int count) {
        return new ModelOpener(quality, share -> observer.progress((index + share) / count));
    }
}
