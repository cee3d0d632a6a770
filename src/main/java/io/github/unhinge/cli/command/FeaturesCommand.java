package io.github.unhinge.cli.command;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.cli.option.JsonOption;
import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.cli.report.BoltCircleReport;
import io.github.unhinge.cli.report.DrillingReport;
import io.github.unhinge.cli.report.SlotReport;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.HoleCsv;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.UnreadFace;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.hole.StandardDrills;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
        name = "features",
        description = "Prints a model's holes, slots, cylinders and planes: exact for STEP, and fitted on a mesh.")
public final class FeaturesCommand extends Subcommand {
    record FeaturesReport(
            List<PlaneReport> planes,
            List<CylinderReport> cylinders,
            List<ConeReport> cones,
            List<SphereReport> spheres,
            List<HoleReport> holes,
            List<DrillingReport> drillings,
            List<SlotReport> slots,
            List<BoltCircleReport> boltCircles,
            List<UnreadFace> unrecognised,
            boolean exact) {}

    record PlaneReport(Vec3 point, Vec3 normal, double area, double error) {
        static PlaneReport of(Feature face) {
            return new PlaneReport(face.geometry().point(), face.geometry().direction(), face.size(), face.error());
        }
    }

    record CylinderReport(Vec3 point, Vec3 axis, double diameter, double sweep, boolean concave, double error) {
        static CylinderReport of(Feature face) {
            FeatureGeometry geometry = face.geometry();
            return new CylinderReport(
                    geometry.point(),
                    geometry.direction(),
                    2 * geometry.radius(),
                    face.sweep(),
                    face.concave(),
                    face.radiusError());
        }
    }

    record ConeReport(Vec3 apex, Vec3 axis, double angle, double sweep, boolean concave, double error) {
        static ConeReport of(Feature face) {
            FeatureGeometry geometry = face.geometry();
            return new ConeReport(
                    geometry.onAxis(-geometry.radius() / Math.tan(geometry.slant())),
                    geometry.direction().times(Math.signum(geometry.slant())),
                    2 * Math.toDegrees(Math.abs(geometry.slant())),
                    face.sweep(),
                    face.concave(),
                    face.radiusError());
        }
    }

    record SphereReport(Vec3 centre, double diameter, boolean concave, double error) {
        static SphereReport of(Feature face) {
            return new SphereReport(
                    face.geometry().point(), 2 * face.geometry().radius(), face.concave(), face.radiusError());
        }
    }

    record HoleReport(@JsonUnwrapped Hole hole, String path) {}

    @Mixin
    private final JsonOption json = new JsonOption();

    @Option(
            names = "--csv",
            description = "Prints CSV with one row for each hole cylinder, so a counterbored" + " hole has two rows.")
    private boolean csv;

    @Option(names = "--drillings-csv", description = "Prints CSV with one row for each complete hole or slot.")
    private boolean drillingsCsv;

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, IOException {
        List<String> forms = Stream.of("--json", "--csv", "--drillings-csv")
                .filter(commandLine().getParseResult()::hasMatchedOption)
                .toList();
        if (forms.size() > 1) {
            throw new ParameterException(
                    commandLine(), "choose " + forms.get(0) + " or " + forms.get(1) + ", not both");
        }
        Workspace workspace = input.open(ImportScope.WITHOUT_PMI, terminal());
        List<Instance> material = workspace.assembly().material();
        if (workspace.assembly().faceCount() == 0) {
            throw new ModelException(input.name(), "the model has no faces, and so no features");
        }
        Features features = workspace.inspector().features();
        List<HoleGroup> cylinders = HoleGroup.ofCylinders(features, material);
        if (csv) {
            terminal().out().print(HoleCsv.ofCylinders(cylinders, workspace.units()));
            return ExitCode.OK;
        }
        List<HoleGroup> holes = HoleGroup.of(features, material);
        List<UnreadFace> unread = features.unread(material);
        if (drillingsCsv) {
            HoleText.unread(unread).forEach(remark -> terminal().printMessage(input.name() + ": warning: " + remark));
            terminal().out().print(HoleCsv.of(holes, workspace.units()));
            return ExitCode.OK;
        }
        Function<FeatureGeometry.Kind, Stream<Feature>> faces =
                kind -> features.of(material, kind).stream().map(PlacedFeature::feature);
        FeaturesReport report = new FeaturesReport(
                faces.apply(FeatureGeometry.Kind.PLANE).map(PlaneReport::of).toList(),
                faces.apply(FeatureGeometry.Kind.CYLINDER)
                        .map(CylinderReport::of)
                        .toList(),
                faces.apply(FeatureGeometry.Kind.CONE).map(ConeReport::of).toList(),
                faces.apply(FeatureGeometry.Kind.SPHERE).map(SphereReport::of).toList(),
                cylinders.stream()
                        .flatMap(group -> group.holes().stream())
                        .map(hole -> hole.faces().get(0))
                        .map(wall -> new HoleReport(
                                Objects.requireNonNull(wall.feature().hole()),
                                wall.instance().part().path()))
                        .toList(),
                DrillingReport.of(holes, workspace.units().model()),
                SlotReport.of(holes),
                BoltCircleReport.of(holes),
                unread,
                Features.areExact(material));
        json.printOrElse(report, terminal(), () -> printRows(report, holes, workspace.units()));
        return ExitCode.OK;
    }

    private void printRows(FeaturesReport report, List<HoleGroup> holes, Units units) {
        terminal().printRow("Surfaces", report.exact() ? "exact" : "fitted to the mesh");
        terminal().printRow("Planes", NumberText.count(report.planes().size()));
        terminal().printRow("Cylinders", NumberText.count(report.cylinders().size()));
        terminal().printRow("Cones", NumberText.count(report.cones().size()));
        terminal().printRow("Spheres", NumberText.count(report.spheres().size()));
        boolean sided = HoleGroup.differInDirection(holes);
        terminal().printRow("Holes", NumberText.count(report.drillings().size()));
        holes.stream().filter(group -> !group.size().isSlot()).forEach(group -> printRow(group, sided, units));
        if (!report.slots().isEmpty()) {
            terminal().printRow("Slots", NumberText.count(report.slots().size()));
            holes.stream().filter(group -> group.size().isSlot()).forEach(group -> printRow(group, sided, units));
        }
        HoleText.unread(report.unrecognised()).forEach(remark -> terminal().printRow("Note", remark));
        HoleText.places(report.unrecognised(), units)
                .forEach(place -> terminal().printRow("", place));
    }

    private void printRow(HoleGroup group, boolean sided, Units units) {
        String hint = StandardDrills.hint(group.size(), units.model());
        terminal()
                .printRow(
                        "  " + group.letter(),
                        HoleText.of(group, units)
                                + (sided ? "; " + HoleText.approach(group.size(), units) : "")
                                + (hint.isEmpty() ? "" : " (" + hint + ")"));
        Map<String, List<String>> tags = new LinkedHashMap<>();
        for (int i = 0; i < group.holes().size(); i++) {
            for (String caveat : HoleText.caveatsOfCallout(
                    group.holes().get(i).drilling().withError(group.size().error()), units)) {
                tags.computeIfAbsent(caveat, first -> new ArrayList<>()).add(group.tag(i));
            }
        }
        tags.forEach((caveat, holes) -> terminal().printRow("", String.join(", ", holes) + ": " + caveat));
    }
}
