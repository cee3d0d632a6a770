package io.github.unhinge.cli;

import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.mesh.detail.LevelsOfDetail;
import io.github.unhinge.move.Tumble;
import io.github.unhinge.render.DetailLimit;
import io.github.unhinge.render.FrameBudget;
import io.github.unhinge.render.SceneRenderer;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.LoadedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

final class BenchCommand extends Command {
    private static final int FRAMES = 36;
    private static final int DRAG_FRAMES = 120;

    /** Each measure first runs untimed for this long, or for this many frames, while Java compiles it. */
    private static final long WARM_NANOS = 2_000_000_000;

    private static final int WARM_FRAMES = 500;

    private static final long LONGEST_NANOS = 4_000_000_000L;

    private final Argument<Path> file = usage.file();
    private final SizeOption size = new SizeOption(usage);
    private final Argument<Backend> renderer =
            usage.option("--renderer", "auto|java2d|raster", Backend.class, "What draws the model. By default, auto.");
    private final JsonOption jsonOption = new JsonOption(usage);
    private final ModelOptions modelOptions = new ModelOptions(usage);

    BenchCommand(Terminal terminal) {
        super(terminal, "bench", "Times, on this machine, the drawing that the window does.");
    }

    @Override
    int run() throws ModelException, IOException {
        System.setProperty("java.awt.headless", "true");
        long start = System.nanoTime();
        LoadedFile opening = modelOptions.open(file.get(), terminal);
        Model model = opening.model();
        Map<String, Double> millis = new LinkedHashMap<>(Map.of("loadMs", (System.nanoTime() - start) / 1e6));

        ViewState framed = opening.start(null, size.viewport()).state();
        Styling wire = Styling.DEFAULT.withRenderer(renderer.or(Backend.AUTO));
        Scene quad = new Scene(
                model,
                framed,
                DisplaySettings.DEFAULT.withStyling(wire),
                PaneLayout.even(size.viewport(), null),
                Theme.DARK.palette());
        Scene single = quad.withLayout(quad.layout().withAlone(Pane.PERSPECTIVE));
        SceneRenderer easel = new SceneRenderer();
        Consumer<Scene> inFull = scene -> easel.recycle(easel.draw(scene, DetailLimit.FULL));
        millis.put("frameMs", percentile(50, orbit(single, FRAMES, inFull)));
        millis.put("quadFrameMs", percentile(50, orbit(quad, FRAMES, inFull)));
        millis.put(
                "hiddenFrameMs",
                percentile(
                        50,
                        orbit(
                                single.withDisplay(DisplaySettings.DEFAULT.withStyling(wire.with(null, Style.HIDDEN))),
                                FRAMES,
                                inFull)));
        LevelsOfDetail.of(model.mesh());
        FrameBudget pace = new FrameBudget();
        millis.put(
                "dragFrameP95Ms",
                percentile(95, orbit(quad, DRAG_FRAMES, scene -> easel.recycle(pace.draw(easel, scene)))));
        report(model.mesh().edgeCount(), millis);
        return OK;
    }

    /** Each frame turns the camera and shifts the flat panes a hair, so that no pane can be taken from the last. */
    private static double[] orbit(Scene scene, int frames, Consumer<Scene> draw) {
        ViewState state = scene.state();
        IntToDoubleFunction frame = i -> {
            ViewState turned = new Tumble(360.0 * i / frames, 0, null)
                    .apply(state, scene.model().mesh());
            Scene next = scene.withState(turned.withFlat(
                    state.flat().zoomed(1 + 1e-4 * (i % frames), state.flat().centre())));
            long start = System.nanoTime();
            draw.accept(next);
            return (System.nanoTime() - start) / 1e6;
        };
        int first = 1 + run(1, WARM_FRAMES, WARM_NANOS, frame).length;
        return run(first, frames, LONGEST_NANOS, frame);
    }

    /** Times frames until there are enough, or until time is up and there are three. */
    private static double[] run(int first, int most, long nanos, IntToDoubleFunction frame) {
        long start = System.nanoTime();
        return IntStream.range(0, most)
                .takeWhile(i -> i < 3 || System.nanoTime() - start < nanos)
                .mapToDouble(i -> frame.applyAsDouble(first + i))
                .toArray();
    }

    private static double percentile(int percent, double[] values) {
        Arrays.sort(values);
        return values[(values.length * percent + 99) / 100 - 1];
    }

    private void report(int edges, Map<String, Double> millis) throws IOException {
        if (jsonOption.isChosen()) {
            Json.write(terminal.out(), json -> {
                json.writeNumberField("edges", edges);
                for (Map.Entry<String, Double> each : millis.entrySet()) {
                    json.writeNumberField(each.getKey(), each.getValue());
                }
            });
        } else {
            Iterator<String> labels = List.of("Load", "One pane", "Four panes", "Hidden", "Drag, 95%")
                    .iterator();
            terminal.row("Edges", NumberText.count(edges));
            millis.values().forEach(value -> terminal.row(labels.next(), NumberText.toStep(value, 0.1) + " ms"));
        }
    }
}
