package io.github.unhinge.cli;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;

/** The options that say how the model is shown: the window and {@code render} share them. */
final class DisplayOptions {
    /** What becomes of hidden lines. */
    enum HiddenLines {
        REMOVED,
        DASHED
    }

    /** The value of {@code --pane-style}. */
    record PaneStyle(Pane pane, Style style) {
        static PaneStyle parse(String text) {
            String[] words = text.split("=", 2);
            if (words.length < 2) {
                throw new RefusedException(Quote.of(text) + " is not a pane and a style such as front=outline");
            }
            return new PaneStyle(Keywords.parse(Pane.class, words[0]), Keywords.parse(Style.class, words[1]));
        }
    }

    private final Argument<Style> style;
    private final Argument<PaneStyle> paneStyles;
    private final Argument<HiddenLines> hiddenLines;
    private final Argument<Double> crease;
    private final Argument<Boolean> overall;
    private final Argument<Backend> renderer;
    private final Argument<Boolean> compare;
    private final Argument<Double> wipe;
    private final Argument<Boolean> handles;
    private final Argument<Double> stage;

    DisplayOptions(Usage usage) {

        style = usage.option("--style", "STYLE", Style.class, "wire (the default), hidden, outline or shaded.");
        paneStyles = usage.repeated(
                "--pane-style", "PANE=STYLE", PaneStyle.class, "One pane's style, such as front=outline.");
        hiddenLines = usage.option(
                "--hidden-lines",
                "removed|dashed",
                HiddenLines.class,
                "In the styles that hide lines. By default, removed.");
        crease = usage.option(
                "--crease", "DEGREES", Double.class, "Edges that bend more are in the outline. By default, 30.");
        overall = usage.flag("--dimensions", "Shows the overall dimensions in the flat panes.");
        renderer = usage.option(
                "--renderer", "auto|java2d|raster", Backend.class, "What draws the model. By default, auto.");
        compare = usage.flag("--compare", "Lays the parallel view over the perspective one.");
        wipe = usage.option(
                "--wipe",
                "SHARE",
                Double.class,
                "Shows perspective left of this share of the width, from 0 to 1, and parallel right of it.");
        handles = usage.flag("--handles", "Shows the camera's handles, and lights what it sees, in the flat panes.");
        stage = usage.option(
                "--stage",
                "S",
                Double.class,
                "Shows the flat panes at a stage of the pipeline, from 0 (world) to 4 (unhinged).");
    }

    /**
     * Changes the settings that were given, and leaves the rest as a workspace has them.
     *
     * @throws RefusedException if a number is out of range
     */
    DisplaySettings applyTo(DisplaySettings saved) {
        Styling styling = style.isGiven() ? saved.styling().with(null, style.get()) : saved.styling();
        for (PaneStyle own : paneStyles.all()) {
            styling = styling.with(own.pane(), own.style());
        }
        styling = new Styling(
                styling.styles(),
                hiddenLines.isGiven() ? hiddenLines.get() == HiddenLines.DASHED : styling.dashed(),
                crease.or(styling.crease()),
                overall.or(false) || styling.overall(),
                renderer.or(styling.renderer()));
        return new DisplaySettings(
                styling,
                wipe.isGiven() ? Comparison.WIPE : compare.or(false) ? Comparison.OVERLAY : saved.comparison(),
                wipe.or(saved.wipe()),
                handles.or(false) || saved.handles(),
                stage.isGiven() ? stage.get() : saved.stage());
    }

    /** Refuses a number that is out of range as a wrong call, before any file is read. */
    void check() {
        try {
            applyTo(DisplaySettings.DEFAULT);
        } catch (RefusedException wrong) {
            throw new WrongCall(wrong.getMessage());
        }
    }

    boolean hasStyle() {
        return style.isGiven();
    }
}
