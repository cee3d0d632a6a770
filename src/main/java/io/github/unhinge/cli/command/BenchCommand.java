package io.github.unhinge.cli.command;

import io.github.unhinge.cli.option.JsonOption;
import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.document.ElementCounts;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.render.DetailLimit;
import io.github.unhinge.render.FrameBudget;
import io.github.unhinge.render.SceneRenderer;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.style.Backend;
import io.github.unhinge.view.style.Style;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "bench", description = "Measures how fast this machine draws a model.")
public final class BenchCommand extends Subcommand {
    record BenchReport(
            long edges,
            double loadMs,
            double frameMs,
            double quadFrameMs,
            double hiddenFrameMs,
            double dragFrameP95Ms) {}

    private static final int FRAMES = 36;
    private static final int DRAG_FRAMES = 120;

    /** Each measure first runs untimed for this long, or for this many frames, while Java compiles it. */
    private static final long WARM_NANOS = 2_000_000_000;

    private static final int WARM_FRAMES = 500;

    private static final long LONGEST_NANOS = 4_000_000_000L;

    @Mixin
    private final SizeOption size = new SizeOption();

    @Option(
            names = "--renderer",
            paramLabel = "auto|java2d|raster",
            description = "The renderer to use. By default, auto.")
    private Backend renderer = Backend.AUTO;

    @Mixin
    private final JsonOption json = new JsonOption();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, IOException {
        System.setProperty("java.awt.headless", "true");
        long start = System.nanoTime();
        Workspace workspace = input.load(terminal()).start(null, size.viewport());
        double loadMs = (System.nanoTime() - start) / 1e6;
        BenchReport report = measure(workspace, loadMs);
        json.printOrElse(report, terminal(), () -> printRows(report));
        return ExitCode.OK;
    }

    private BenchReport measure(Workspace workspace, double loadMs) {
        RenderOptions wire = RenderOptions.DEFAULT.with(RenderOptions.RENDERER, renderer);
        Scene quad = new Scene(
                workspace.inspector(),
                workspace.state(),
                DisplaySettings.DEFAULT.withRenderOptions(wire),
                PaneLayout.even(size.viewport(), null),
                Theme.DARK.palette());
        Scene single = quad.withLayout(quad.layout().withAlone(Pane.PERSPECTIVE));
        SceneRenderer sceneRenderer = new SceneRenderer();
        Consumer<Scene> inFull = scene -> sceneRenderer.recycle(sceneRenderer.draw(scene, DetailLimit.FULL));
        Scene hidden =
                single.withDisplay(DisplaySettings.DEFAULT.withRenderOptions(wire.withStyle(null, Style.HIDDEN)));
        double frameMs = percentile(50, orbit(single, FRAMES, inFull));
        double quadFrameMs = percentile(50, orbit(quad, FRAMES, inFull));
        double hiddenFrameMs = percentile(50, orbit(hidden, FRAMES, inFull));
        // The window builds the levels of detail in the background, before a drag needs them.
        workspace.assembly().buildLevels();
        FrameBudget budget = new FrameBudget();
        double dragMs = percentile(
                95, orbit(quad, DRAG_FRAMES, scene -> sceneRenderer.recycle(budget.draw(sceneRenderer, scene))));
        return new BenchReport(
                ElementCounts.of(workspace.assembly().material()).edges(),
                loadMs,
                frameMs,
                quadFrameMs,
                hiddenFrameMs,
                dragMs);
    }

    /**
     * Each frame turns the camera and zooms the orthographic panes slightly, so that no pane is reused from the last.
     */
    private static double[] orbit(Scene scene, int frames, Consumer<Scene> draw) {
        ViewState state = scene.state();
        IntToDoubleFunction frame = i -> {
            ViewState turned = new Tumble(360.0 * i / frames, 0, null).apply(state, scene.assembly());
            Scene next = scene.withState(turned.withOrtho(
                    state.ortho().zoomed(1 + 1e-4 * (i % frames), state.ortho().centre())));
            long start = System.nanoTime();
            draw.accept(next);
            return (System.nanoTime() - start) / 1e6;
        };
        int first = 1 + timeFrames(1, WARM_FRAMES, WARM_NANOS, frame).length;
        return timeFrames(first, frames, LONGEST_NANOS, frame);
    }

    /** Times {@code count} frames, or stops early once the time is up and at least three are done. */
    private static double[] timeFrames(int first, int count, long nanos, IntToDoubleFunction frame) {
        long start = System.nanoTime();
        return IntStream.range(0, count)
                .takeWhile(i -> i < 3 || System.nanoTime() - start < nanos)
                .mapToDouble(i -> frame.applyAsDouble(first + i))
                .toArray();
    }

    private static double percentile(int percent, double[] values) {
        Arrays.sort(values);
        return values[(values.length * percent + 99) / 100 - 1];
    }

    private void printRows(BenchReport report) {
        terminal().printRow("Edges", NumberText.count(report.edges()));
        printTime("Load", report.loadMs());
        printTime("One pane", report.frameMs());
        printTime("Four panes", report.quadFrameMs());
        printTime("Hidden", report.hiddenFrameMs());
        printTime("Drag, 95%", report.dragFrameP95Ms());
    }

    private void printTime(String label, double millis) {
        terminal().printRow(label, NumberText.toStep(millis, 0.1) + " ms");
    }
}
