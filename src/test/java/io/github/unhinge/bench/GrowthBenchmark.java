package io.github.unhinge.bench;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.ExportScenes;
import io.github.unhinge.export.TableText;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.sheet.SheetOptions;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.analysis.ParameterValues;
import io.github.unhinge.inspect.listing.DefectListing;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.inspect.table.RowOrder;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.GrowingModel;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Times some work at one size and at ten times that size, and prints the ratio. Arguments name the {@link GrowingModel}s
 * to run; with none, all run.
 */
public final class GrowthBenchmark {
    private static final RenderOptions DRAFTED = SheetOptions.conventional(RenderOptions.DEFAULT);

    private interface Work {
        void run(Model model) throws IOException, ExportException;
    }

    private GrowthBenchmark() {}

    public static void main(String[] args) throws IOException, ExportException {
        List<GrowingModel> kinds = args.length == 0
                ? List.of(GrowingModel.values())
                : List.of(args).stream().map(GrowingModel::valueOf).toList();
        for (GrowingModel kind : kinds) {
            switch (kind) {
                case PLATES -> compareDrawings(kind, 300);
                case SQUARES -> {
                    compareDrawings(kind, 1000);
                    compareTables(kind, "table, sort", table -> RowOrder.sort(table, 3, true, Units.NONE));
                    compareTables(kind, "table, CSV", table -> TableText.csv(table, Units.NONE));
                }
                case FANS -> compareDrawings(kind, 10_000);
                case POINTS -> {
                    compare(kind, 500_000, "SVG", drawing(".svg", DRAFTED));
                    compare(kind, 500_000, "PDF", drawing(".pdf", DRAFTED));
                }
                case C_PRISM ->
                    compare(kind, 20_000, "section", model -> Models.section(model, new Plane(Vec3.X, Vec3.X)));
            }
        }
    }

    /** Times some work on the table of a model's defects, without finding them. */
    private static void compareTables(GrowingModel kind, String title, Consumer<ResultTable> work) {
        IntToDoubleFunction seconds = size -> {
            ResultTable table = DefectListing.ANALYSIS
                    .run(Models.inspector(kind.of(size)), ParameterValues.NONE, UpAxis.Y, Progress.UNWATCHED)
                    .study()
                    .table();
            long start = System.nanoTime();
            work.accept(table);
            return (System.nanoTime() - start) / 1e9;
        };
        double[] times =
                IntStream.of(10_000, 10_000, 100_000).mapToDouble(seconds).toArray();
        print(kind, title, 10_000, times[1], times[2]);
    }

    private static void compareDrawings(GrowingModel kind, int size) throws IOException, ExportException {
        compare(kind, size, "SVG", drawing(".svg", DRAFTED));
        compare(kind, size, "SVG, hidden", drawing(".svg", DRAFTED.withStyle(null, Style.HIDDEN)));
        compare(kind, size, "PDF", drawing(".pdf", DRAFTED));
    }

    private static Work drawing(String extension, RenderOptions renderOptions) {
        return model -> {
            Path file = Files.createTempFile("growth", extension);
            try {
                new Export(file, Progress.UNWATCHED)
                        .drawing(
                                ExportScenes.of(model, ViewChoice.QUAD, renderOptions),
                                new SheetOptions(Paper.A4, false, null, false, false, false));
            } finally {
                Files.delete(file);
            }
        };
    }

    private static void compare(GrowingModel kind, int size, String title, Work work)
            throws IOException, ExportException {
        // The first run pays for the compiler, which would flatter the ratio.
        seconds(work, kind.of(size));
        double small = seconds(work, kind.of(size));
        double large = seconds(work, kind.of(10 * size));
        print(kind, title, size, small, large);
    }

    private static void print(GrowingModel kind, String title, int size, double small, double large) {
        System.out.printf(
                Locale.ROOT,
                "  %-8s %-12s %,8d: %6.2f s  %,10d: %6.2f s  ratio %4.1f%n",
                kind,
                title,
                size,
                small,
                10 * size,
                large,
                large / small);
    }

    private static double seconds(Work work, Model model) throws IOException, ExportException {
        long start = System.nanoTime();
        work.run(model);
        return (System.nanoTime() - start) / 1e9;
    }
}
