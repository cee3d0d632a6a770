package io.github.unhinge.cli.option;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.printability.CheckedSolids;
import io.github.unhinge.inspect.printability.Intersections;
import io.github.unhinge.inspect.printability.Overhangs;
import io.github.unhinge.inspect.printability.Walls;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code check} that search the model's surface, and what they find. Each runs only if it is given. */
public final class PrintChecks {
    record ThinWallReport(double thickness, Vec3 min, Vec3 max) {}

    record ClashReport(String a, String b, Vec3 min, Vec3 max) {}

    record OverhangReport(double area, Vec3 min, Vec3 max) {}

    /** {@code json} has the keys that are added to those of the health. */
    public record CheckResults(Map<String, @Nullable Object> json, List<Study> studies, boolean defective) {}

    @Option(names = "--min-wall", paramLabel = "D", description = "Walls that are thinner are defects.")
    private @Nullable Double leastWall;

    @Option(
            names = "--intersections",
            description = "Faces that cross within a solid, and solids that overlap, are defects.")
    private boolean intersections;

    @Option(
            names = "--overhang",
            paramLabel = "DEGREES",
            description = "Lists what leans further from upright. That is no defect.")
    private @Nullable Double overhang;

    public void validate(CommandLine command) {
        if (leastWall != null && !(leastWall > 0)) {
            throw new ParameterException(command, "--min-wall must be above 0");
        }
        if (overhang != null && !(overhang >= 0 && overhang < 90)) {
            throw new ParameterException(command, "--overhang must be from 0 up to 90");
        }
    }

    public CheckResults run(Assembly assembly, UpAxis up) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        List<Study> studies = new ArrayList<>();
        Lazy<CheckedSolids> model = new Lazy<>(() -> CheckedSolids.of(assembly));
        if (leastWall != null) {
            Walls walls = new Walls(model.get(), leastWall, Progress.UNWATCHED);
            json.put(
                    "thinnestWall",
                    walls.thinnest().stream().boxed().findFirst().orElse(null));
            json.put(
                    "thinWalls",
                    walls.thin().stream()
                            .map(wall -> new ThinWallReport(
                                    wall.thickness(),
                                    wall.box().min(),
                                    wall.box().max()))
                            .toList());
            studies.add(walls.study());
        }
        if (intersections) {
            Intersections found = new Intersections(model.get(), Progress.UNWATCHED);
            json.put("selfIntersections", found.selfIntersections());
            json.put(
                    "clashes",
                    found.clashes().stream()
                            .map(clash -> new ClashReport(
                                    clash.first().part().path(),
                                    clash.second().part().path(),
                                    clash.box().min(),
                                    clash.box().max()))
                            .toList());
            studies.add(found.study());
        }
        boolean defective = studies.stream().anyMatch(study -> !study.findings().isEmpty());
        if (overhang != null) {
            Overhangs found = new Overhangs(model.get(), up, overhang);
            json.put(
                    "overhangs",
                    found.patches().stream()
                            .map(patch -> new OverhangReport(
                                    patch.area(), patch.box().min(), patch.box().max()))
                            .toList());
            studies.add(found.study());
        }
        return new CheckResults(json, studies, defective);
    }
}
