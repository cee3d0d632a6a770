package io.github.unhinge.cli;

import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.Display;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.Renderer;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say how the model is shown: the window and {@code render} share them. */
final class DisplayOptions {
    /** What becomes of hidden lines. */
    enum HiddenLines {
        REMOVED,
        DASHED
    }

    @Option(names = "--style", paramLabel = "STYLE", description = "wire (the default), hidden, outline or shaded.")
    private @Nullable Style style;

    @Option(
            names = "--pane-style",
            paramLabel = "PANE=STYLE",
            description = "One pane's style, such as front=outline. May be repeated.")
    private Map<Pane, Style> paneStyles = new EnumMap<>(Pane.class);

    @Option(
            names = "--hidden-lines",
            paramLabel = "removed|dashed",
            description = "In the styles that hide lines. By default, removed.")
    private @Nullable HiddenLines hiddenLines;

    @Option(
            names = "--crease",
            paramLabel = "DEGREES",
            description = "Edges that bend more are in the outline. By default, 30.")
    private @Nullable Double crease;

    @Option(names = "--dimensions", description = "Shows the overall dimensions in the flat panes.")
    private boolean overall;

    @Option(
            names = "--renderer",
            paramLabel = "auto|java2d|raster",
            description = "What draws the model. By default, auto.")
    private @Nullable Renderer renderer;

    @Option(names = "--compare", description = "Lays the parallel view over the perspective one.")
    private boolean compare;

    @Option(
            names = "--wipe",
            paramLabel = "SHARE",
            description = "Shows perspective left of this share of the width, from 0 to 1, and parallel right of it.")
    private @Nullable Double wipe;

    @Option(
            names = "--handles",
            description = "Shows the camera's handles, and lights what it sees, in the flat panes.")
    private boolean handles;

    @Option(
            names = "--stage",
            paramLabel = "S",
            description = "Shows the flat panes at a stage of the pipeline, from 0 (world) to 4 (unhinged).")
    private @Nullable Double stage;

    /**
     * Changes the settings that were given, and leaves the rest as a workspace has them.
     *
     * @throws IllegalArgumentException if a number is out of range
     */
    Display applyTo(Display saved) {
        Styling styling = style == null ? saved.styling() : saved.styling().with(null, style);
        for (Map.Entry<Pane, Style> own : paneStyles.entrySet()) {
            styling = styling.with(own.getKey(), own.getValue());
        }
        styling = new Styling(
                styling.styles(),
                hiddenLines == null ? styling.dashed() : hiddenLines == HiddenLines.DASHED,
                crease == null ? styling.crease() : crease,
                overall || styling.overall(),
                renderer == null ? styling.renderer() : renderer);
        return new Display(
                styling,
                wipe != null ? Comparison.WIPE : compare ? Comparison.OVERLAY : saved.comparison(),
                wipe == null ? saved.wipe() : wipe,
                handles || saved.handles(),
                stage == null ? saved.stage() : stage);
    }

    /** Refuses a number that is out of range as a wrong call, before any file is read. */
    void check(CommandSpec spec) {
        try {
            applyTo(Display.DEFAULT);
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(spec.commandLine(), wrong.getMessage());
        }
    }
}
