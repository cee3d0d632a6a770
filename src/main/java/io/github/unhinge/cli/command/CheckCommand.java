package io.github.unhinge.cli.command;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.cli.option.JsonOption;
import io.github.unhinge.cli.option.MaterialOptions;
import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.cli.option.ParameterOptions;
import io.github.unhinge.cli.report.ExitStatus;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.MaterialChoices;
import io.github.unhinge.document.Units;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.ParameterValues;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.clash.Intersections;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.health.HealthFigure;
import io.github.unhinge.inspect.mass.MassProperties;
import io.github.unhinge.inspect.mass.PartVolumes;
import io.github.unhinge.inspect.printability.Overhangs;
import io.github.unhinge.inspect.printability.Walls;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

@Command(name = "check", description = "Prints a model's health, solid by solid. Exits with 3 if it has defects.")
public final class CheckCommand extends Subcommand {

    private static final int MAX_DEFECT_ROWS = 20;
    private static final int MAX_DEFECTS_IN_JSON = 1000;
    private static final int LABEL_WIDTH = 19;
    private static final int SIZE_DIGITS = 4;

    /** The keys are the components of {@link Health}, with its defects in brief. */
    record HealthReport(
            @JsonUnwrapped @JsonIgnoreProperties("defects") Health health,
            @Nullable Vec3 centroid,
            @Nullable Double mass,
            List<String> massWarnings,
            List<DefectReport> defects,
            @JsonAnyGetter Map<String, @Nullable Object> searched) {}

    record DefectReport(String kind, int edges, Vec3 min, Vec3 max, String path) {
        static DefectReport of(Defect defect) {
            return new DefectReport(
                    Keywords.of(defect.kind()),
                    defect.edgeCount(),
                    defect.bounds().min(),
                    defect.bounds().max(),
                    defect.instance().part().path());
        }
    }

    /** Each runs if its first parameter is given. */
    private static final List<Analysis<? extends CheckResult>> CHECKS =
            List.of(Walls.ANALYSIS, Intersections.ANALYSIS, Overhangs.ANALYSIS);

    @Mixin
    private final JsonOption json = new JsonOption();

    @Mixin
    private final MaterialOptions material = new MaterialOptions();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, IOException {
        Map<Analysis<? extends CheckResult>, ParameterValues> asked = askedChecks();
        Optional<MaterialChoices> given = material.choices(commandLine());
        Workspace workspace = input.open(terminal());
        if (workspace.assembly().faceCount() == 0) {
            terminal().printMessage(input.name() + ": the model has no faces to check");
        }
        Supplier<Health> checking = Parallel.fork(Integer.MAX_VALUE, workspace.inspector()::health);
        List<CheckResult> results = withinLimits(
                input.name(),
                () -> asked.entrySet().stream()
                        .<CheckResult>map(check -> check.getKey()
                                .run(
                                        workspace.inspector(),
                                        check.getValue(),
                                        workspace.state().up(),
                                        Progress.UNWATCHED))
                        .toList());
        List<Study> studies = results.stream().map(CheckResult::study).toList();
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        results.forEach(result -> figures.putAll(result.figures()));
        Health health = checking.get();
        MassProperties mass = MassProperties.ofAll(
                PartVolumes.of(workspace.inspector()),
                given.orElse(workspace.state().inspection().materials()).in(workspace.assembly()),
                workspace.document().unit());
        studies.stream()
                .flatMap(study -> study.notes().stream())
                .distinct()
                .forEach(note -> terminal().printMessage("warning: " + note));
        List<DefectReport> defects = health.defects().stream()
                .limit(MAX_DEFECTS_IN_JSON)
                .map(DefectReport::of)
                .toList();
        HealthReport report = new HealthReport(health, mass.centroid(), mass.mass(), mass.notes(), defects, figures);
        json.printOrElse(report, terminal(), () -> {
            printRows(workspace, health, mass, terminal());
            for (Study study : studies) {
                terminal().out().println();
                terminal().out().println(study.title() + ": " + study.summary().apply(workspace.units()));
                terminal().printFindings(study.findings(), workspace.units(), MAX_DEFECT_ROWS);
            }
        });
        return health.defects().isEmpty() && results.stream().noneMatch(CheckResult::isDefective)
                ? ExitCode.OK
                : ExitStatus.FOUND;
    }

    @Override
    protected List<Parameter<?>> parameters() {
        return CHECKS.stream().flatMap(check -> check.parameters().stream()).toList();
    }

    private Map<Analysis<? extends CheckResult>, ParameterValues> askedChecks() {
        Map<Analysis<? extends CheckResult>, ParameterValues> asked = new LinkedHashMap<>();
        for (Analysis<? extends CheckResult> check : CHECKS) {
            ParameterValues values = ParameterOptions.read(commandLine().getCommandSpec(), check.parameters());
            Parameter<?> first = check.parameters().get(0);
            if (values.find(first).isPresent()) {
                asked.put(check, values);
            } else if (!values.values().isEmpty()) {
                throw new ParameterException(
                        commandLine(),
                        ParameterOptions.flagOf(
                                        values.values().keySet().iterator().next()) + " needs "
                                + ParameterOptions.flagOf(first));
            }
        }
        return asked;
    }

    private static void printRows(Workspace workspace, Health health, MassProperties mass, Terminal terminal) {
        Units units = workspace.units();
        Map<String, String> rows = new LinkedHashMap<>(Map.of(
                "Size",
                units.withDigits(SIZE_DIGITS).size(workspace.assembly().bounds().size())));
        boolean meshed =
                !health.exact() && Assembly.anyIsCurved(workspace.assembly().material());
        // The window says "gap", since a hole there is a bore. Scripts read these lines, which keep the JSON's word.
        for (HealthFigure figure : HealthFigure.values()) {
            String value = figure.text(health, units);
            if (figure == HealthFigure.GAPS) {
                rows.put("Holes", value + " (gaps in the surface)");
            } else {
                rows.put(figure.label(), value + (meshed && figure.isSize(health) ? " (as meshed)" : ""));
            }
        }
        Vec3 centroid = mass.centroid();
        if (mass.knownMass() > 0) {
            rows.put("Mass", mass.massText(units));
            rows.put(
                    "Material",
                    mass.materials().size() == 1 ? mass.materials().get(0).text() : "several; unhinge bom lists them");
        }
        if (centroid != null) {
            rows.put(
                    "Centre of gravity",
                    units.position(centroid, workspace.assembly().bounds().box().diagonal()));
        }
        rows.forEach((label, value) -> terminal.printRow(label + " ".repeat(LABEL_WIDTH - label.length()), value));
        Stream.concat(health.warnings().stream(), mass.notes().stream().filter(any -> centroid != null))
                .forEach(warning -> terminal.printRow("Note" + " ".repeat(LABEL_WIDTH - "Note".length()), warning));
        List<Defect> defects = health.defects();
        if (!defects.isEmpty()) {
            terminal.out().println();
        }
        for (Defect defect : defects.subList(0, Math.min(MAX_DEFECT_ROWS, defects.size()))) {
            Vec3 centre = defect.bounds().sphere().centre();
            boolean several = workspace.assembly().instances().size() > 1;
            terminal.out()
                    .println((defect.kind() == Defect.Kind.HOLE ? defect.label("Hole") : defect.label()) + ", at "
                            + units.withDigits(Terminal.POINT_DIGITS).columns(centre)
                            + (several
                                    ? ", in "
                                            + Quote.printable(
                                                    defect.instance().part().path())
                                    : ""));
        }
        if (defects.size() > MAX_DEFECT_ROWS) {
            terminal.out().println("and " + NumberText.count(defects.size() - MAX_DEFECT_ROWS, "more defect"));
        }
    }
}
