package io.github.unhinge.cli;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Prints a mesh's health. Exits with 3 if it has defects.")
final class CheckCommand extends Subcommand {
    private static final int DEFECTIVE = 3;
    private static final int MAX_DEFECT_ROWS = 20;
    private static final int MAX_DEFECTS_IN_JSON = 1000;
    private static final int LABEL_WIDTH = 19;

    /** The keys are the components of {@link Health}, with its defects in brief. */
    record HealthReport(
            @JsonUnwrapped @JsonIgnoreProperties("defects") Health health, List<DefectReport> defects) {}

    record DefectReport(String kind, int edges, Vec3 min, Vec3 max) {
        static DefectReport of(Defect defect) {
            return new DefectReport(
                    Keywords.of(defect.kind()),
                    defect.edgeCount(),
                    defect.bounds().min(),
                    defect.bounds().max());
        }
    }

    @Mixin
    private final JsonOption json = new JsonOption();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, IOException {
        Model model = input.load(terminal()).model();
        if (model.mesh().faceCount() == 0) {
            terminal().printMessage(input.name() + ": the model has no faces to check");
        }
        Health health = Health.of(model.mesh());
        List<DefectReport> defects = health.defects().stream()
                .limit(MAX_DEFECTS_IN_JSON)
                .map(DefectReport::of)
                .toList();
        json.printOrElse(new HealthReport(health, defects), terminal(), () -> printRows(model, health, terminal()));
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
            Vec3 centre = defect.bounds().sphere().centre();
            terminal.out().println(defect.label() + ", at " + Terminal.coordinates(centre));
        }
        if (defects.size() > MAX_DEFECT_ROWS) {
            terminal.out().println("and " + NumberText.count(defects.size() - MAX_DEFECT_ROWS, "more defect"));
        }
    }
}
