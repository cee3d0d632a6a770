package io.github.unhinge.bench;

import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.inspection.Explode;
import io.github.unhinge.move.inspection.ShowParts;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.render.DetailLimit;
import io.github.unhinge.render.SceneRenderer;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Prints the median milliseconds from a move to its 960 × 540 perspective frame, for three kinds of move on an assembly.
 * The frames are those of a moving picture, all within one limit of detail.
 */
public final class AssemblyBenchmark {
    private static final int WARM_UP = 20;
    private static final int ROUNDS = 41;
    private static final DetailLimit LIMIT = DetailLimit.within(1_000_000);

    private final SceneRenderer renderer = new SceneRenderer();
    private final Scene start;

    private AssemblyBenchmark(Model model) {
        Workspace workspace = Models.workspace(model, "");
        start = new Scene(
                workspace.inspector(),
                workspace.state(),
                DisplaySettings.DEFAULT,
                PaneLayout.even(Randoms.PANE, Pane.PERSPECTIVE),
                Theme.DARK.palette());
        start.assembly().buildLevels();
    }

    public static void main(String[] args) throws ModelException {
        new AssemblyBenchmark(ModelFile.read(Path.of(args[0]))).run();
    }

    /** The kinds take turns, since a machine's speed drifts. */
    private void run() {
        List<Instance> instances = start.assembly().instances();
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 1; round <= WARM_UP + ROUNDS; round++) {
            for (Move move : List.of(
                    new Tumble(0.1 * round, 0, null),
                    new ShowParts(
                            ShowParts.Kind.HIDE,
                            List.of(instances
                                    .get(round % instances.size())
                                    .part()
                                    .path())),
                    new Explode((double) round / (WARM_UP + ROUNDS)))) {
                times.computeIfAbsent(move.text().split(" ", 2)[0], first -> new ArrayList<>())
                        .add(millis(move));
            }
        }
        times.forEach((kind, all) -> System.out.printf(
                Locale.ROOT,
                "%s %.2f%n",
                kind,
                all.stream().skip(WARM_UP).sorted().toList().get(ROUNDS / 2)));
    }

    /** The start is drawn first and is not timed, so that each move follows a frame of the assembled model. */
    private double millis(Move move) {
        renderer.recycle(renderer.draw(start, LIMIT));
        long begun = System.nanoTime();
        renderer.recycle(renderer.draw(start.withState(move.apply(start.state(), start.assembly())), LIMIT));
        return (System.nanoTime() - begun) / 1e6;
    }
}
