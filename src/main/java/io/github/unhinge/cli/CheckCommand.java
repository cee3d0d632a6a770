package io.github.unhinge.cli;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Prints a mesh's health. Exits with 3 if it has defects.")
final class CheckCommand extends Subcommand {
    private static final int DEFECTIVE = 3;
    private static final int MAX_DEFECT_ROWS = 20;
    private static final int MAX_DEFECTS_IN_JSON = 1000;
    private static final int LABEL_WIDTH = 19;

    record HealthReport(
            boolean watertight,
            int shells,
            int boundaryEdges,
            int holes,
            int nonManifoldEdges,
            int flippedEdges,
            int degenerateFaces,
            int duplicateFaces,
            double area,
            @Nullable Double volume,
            List<DefectReport> defects) {
        static HealthReport of(Health health) {
            return new HealthReport(
                    health.watertight(),
                    health.shells(),
                    health.boundaryEdges(),
                    health.holes(),
                    health.nonManifoldEdges(),
                    health.flippedEdges(),
                    health.degenerateFaces(),
                    health.duplicateFaces(),
                    health.area(),
                    health.volume(),
                    health.defects().stream()
                            .limit(MAX_DEFECTS_IN_JSON)
                            .map(DefectReport::of)
                            .toList());
        }
    }

    record DefectReport(String kind, int edges, Vec3 min, Vec3 max) {
        static DefectReport of(Defect defect) {
            return new DefectReport(
                    Keywords.of(defect.kind()),
                    defect.edgeCount(),
                    defect.bounds().min(),
                    defect.bounds().max());
        }
    }

    @Parameters(paramLabel = "FILE", description = "The model or workspace.")
    @SuppressWarnings("NullAway.Init")
    private Path file;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private final ModelOptions modelOptions = new ModelOptions();

    @Override
    public Integer call() throws ModelException, IOException {
        Model model = modelOptions.load(file, terminal()).model();
        if (model.mesh().faceCount() == 0) {
            terminal().printMessage(FileNames.text(file) + ": the model has no faces to check");
        }
        Health health = Health.of(model.mesh());
        if (json) {
            JsonPrinter.print(HealthReport.of(health), terminal());
        } else {
            printRows(model, health, terminal());
        }
        return health.defects().isEmpty() ? ExitCode.OK : DEFECTIVE;
    }

    private static void printRows(Model model, Health health, Terminal terminal) {
        Map<String, String> rows = new LinkedHashMap<>(Map.of("Size", model.sizeLabel()));
        rows.putAll(health.rows(model.unit()));
        rows.forEach((label, value) -> terminal.printRow(label + " ".repeat(LABEL_WIDTH - label.length()), value));
        List<Defect> defects = health.defects();
        if (!defects.isEmpty()) {
            terminal.out().println();
        }
        for (Defect defect : defects.subList(0, Math.min(MAX_DEFECT_ROWS, defects.size()))) {
            terminal.out()
                    .println(defect.label() + ", at "
                            + Terminal.coordinates(defect.bounds().sphere().centre()));
        }
        if (defects.size() > MAX_DEFECT_ROWS) {
            terminal.out().println("and " + NumberText.count(defects.size() - MAX_DEFECT_ROWS, "more defect"));
        }
    }
}
