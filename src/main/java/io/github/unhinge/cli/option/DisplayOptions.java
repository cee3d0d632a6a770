package io.github.unhinge.cli.option;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.picture.PictureFile;
import io.github.unhinge.move.picture.SetPicture;
import io.github.unhinge.move.position.Focus;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.FilmGate;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.ProjectionComparison;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Backend;
import io.github.unhinge.view.style.Colouring;
import io.github.unhinge.view.style.ShadedEdges;
import io.github.unhinge.view.style.Style;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say how the model is shown: the window and {@code render} share them. */
public final class DisplayOptions {
    /** The value of {@code --hidden-lines}. */
    enum HiddenLineMode {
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

    @Option(
            names = "--layout",
            paramLabel = "four|one-and-three|two",
            description = "The arrangement of the panes. By default, four.")
    private LayoutPreset.@Nullable Kind layout;

    @Option(names = "--style", paramLabel = "STYLE", description = "wire (the default), hidden, outline or shaded.")
    private @Nullable Style style;

    @Option(
            names = "--pane-style",
            paramLabel = "PANE=STYLE",
            description = "One pane's style, such as front=outline. May be repeated.")
    private List<PaneStyle> paneStyles = new ArrayList<>();

    @Option(
            names = "--hidden-lines",
            paramLabel = "removed|dashed",
            description = "Whether hidden lines are removed or dashed, in the styles that hide them. By"
                    + " default, removed.")
    private @Nullable HiddenLineMode hiddenLines;

    @Option(
            names = "--crease",
            paramLabel = "DEGREES",
            description = "The outline includes edges that bend by more than this angle. By default, 30.")
    private @Nullable Double crease;

    @Option(names = "--dimensions", description = "Shows the overall dimensions in the orthographic panes.")
    private boolean dimensions;

    @Option(
            names = "--auto-dimension",
            description = "Shows the overall dimensions and every hole; a sheet also gets a hole table.")
    private boolean autoDimension;

    @Option(names = "--pmi", description = "Draws the dimensions, tolerances, datums and notes that a STEP file has.")
    private boolean pmi;

    @Option(
            names = "--precision",
            paramLabel = "DECIMALS",
            description = "The decimal places of dimensions, from 0 to 6. By default, they have five"
                    + " significant digits.")
    private @Nullable Integer precision;

    @Option(
            names = "--renderer",
            paramLabel = "auto|java2d|raster",
            description = "The renderer to use. By default, auto.")
    private @Nullable Backend renderer;

    @Option(
            names = {"--colours", "--colors"},
            paramLabel = "COLOURS",
            description = "file (the default, with its textures), parts or none; or a diagnostic colouring:"
                    + " topology, checker, zebra, orientation or distortion.")
    private @Nullable Colouring colouring;

    @Option(
            names = "--edges",
            paramLabel = "outline|all|none",
            description = "The edges drawn in the shaded style. By default, outline.")
    private @Nullable ShadedEdges edges;

    @Option(names = "--normals", description = "Draws the normals as short lines.")
    private boolean normals;

    @Option(names = "--seams", description = "Draws the UV seams.")
    private boolean seams;

    @Option(
            names = "--point-size",
            paramLabel = "PIXELS",
            description = "The size of a point cloud's points." + " By default, 2.")
    private @Nullable Double pointSize;

    @Option(names = "--compare", description = "Lays the parallel view over the perspective one.")
    private boolean compare;

    @Option(
            names = "--wipe",
            paramLabel = "FRACTION",
            description = "Splits the camera's pane at this fraction of its width, from 0 to 1: perspective on the"
                    + " left, parallel on the right.")
    private @Nullable Double wipe;

    @Option(
            names = "--handles",
            description = "Shows the camera's handles, and highlights what it sees, in the orthographic panes.")
    private boolean handles;

    @Option(
            names = "--stage",
            paramLabel = "S",
            description = "Shows the orthographic panes at a stage of the pipeline, from 0 (world) to 4 (unhinged).")
    private @Nullable Double stage;

    @Option(
            names = "--clipping",
            description = "Colours the edges that the clipper keeps, cuts and rejects. Implies --stage 4 unless"
                    + " a stage is given.")
    private boolean clipping;

    @Option(
            names = "--horizon",
            description = "Draws the horizon and the vanishing points; in a parallel view, shows how each axis"
                    + " is foreshortened.")
    private boolean horizon;

    @Option(
            names = "--gate",
            paramLabel = "W:H",
            description = "Draws a frame of this aspect ratio in the" + " camera's pane.")
    private @Nullable String gate;

    @Option(
            names = "--photo",
            paramLabel = "PICTURE",
            description = "Puts a picture behind the camera's pane, scaled to the pane's height.")
    private @Nullable Path photo;

    @Option(
            names = "--opacity",
            paramLabel = "FRACTION",
            description = "The photo's opacity, from 0 to 1. By" + " default, 0.6.")
    private @Nullable Double opacity;

    /** Makes the move that places the photo, unless the workspace has it already. */
    public void addPhotoTo(Workspace workspace) throws ModelException {
        if (photo != null) {
            workspace.runIfItChanges(SetPicture.photo(PictureFile.load(photo), opacity));
        }
    }

    /** Refuses a number that is out of range as a wrong call, before any file is read. */
    public void validate(CommandLine command) {
        try {
            applyTo(DisplaySettings.DEFAULT);
            Optional.ofNullable(opacity).ifPresent(Backdrop::checkOpacity);
        } catch (RefusedException wrong) {
            throw new ParameterException(command, wrong.getMessage());
        }
    }

    /** Changes the settings that were given, and leaves the rest as a workspace has them. */
    public DisplaySettings applyTo(DisplaySettings saved) {
        RenderOptions styles =
                style == null ? saved.renderOptions() : saved.renderOptions().withStyle(null, style);
        for (PaneStyle own : paneStyles) {
            styles = styles.withStyle(own.pane(), own.style());
        }
        if (needsShading() && style == null) {
            styles = styles.shadedIn(List.of(Pane.values()));
        }
        DisplaySettings display = new SettingOverrides(saved.withRenderOptions(styles))
                .set(RenderOptions.DASHED, hiddenLines == null ? null : hiddenLines == HiddenLineMode.DASHED)
                .set(RenderOptions.CREASE, crease)
                .setIf(dimensions || autoDimension, RenderOptions.OVERALL, true)
                .setIf(autoDimension, RenderOptions.HOLES, true)
                .setIf(pmi, RenderOptions.PMI, true)
                .setIf(precision != null, RenderOptions.DECIMALS, Optional.ofNullable(precision))
                .set(RenderOptions.RENDERER, renderer)
                .set(RenderOptions.COLOURING, colouring)
                .set(RenderOptions.EDGES, edges)
                .setIf(normals, RenderOptions.NORMALS, true)
                .setIf(seams, RenderOptions.SEAMS, true)
                .set(RenderOptions.POINT_SIZE, pointSize)
                .setIf(compare, DisplaySettings.COMPARISON, ProjectionComparison.OVERLAY)
                .setIf(wipe != null, DisplaySettings.COMPARISON, ProjectionComparison.WIPE)
                .set(DisplaySettings.WIPE, wipe)
                .setIf(handles, DisplaySettings.HANDLES, true)
                .setIf(
                        gate != null,
                        DisplaySettings.GATE,
                        Optional.ofNullable(gate).map(FilmGate::parse))
                .display();
        if (stage != null || clipping) {
            display = display.withStage(Objects.requireNonNullElse(stage, (double) Stage.UNHINGED))
                    .withStageOptions(display.stageOptions().withClipping(clipping));
        }
        if (layout != null) {
            display = display.withPreset(LayoutPreset.of(layout));
        }
        return horizon ? display.with(Guide.HORIZON, true) : display;
    }

    /** Null unless one was given. */
    public @Nullable LayoutPreset layout() {
        return layout == null ? null : LayoutPreset.of(layout);
    }

    /** Frames the annotations that were asked for, unless a move or a workspace has set the view. */
    public void frameAnnotations(Workspace workspace, Viewport size) {
        if (pmi && workspace.file() == null && workspace.history().current().parent() == null) {
            Focus.onAnnotations(
                            workspace
                                    .inspector()
                                    .visible(workspace.state().inspection().visibility()),
                            size)
                    .ifPresent(workspace::run);
        }
    }

    public boolean hasStyle() {
        return style != null;
    }

    /** Whether an option was given that shows only in the shaded style. */
    public boolean needsShading() {
        return edges != null || (colouring != null && colouring.isDiagnostic());
    }
}
