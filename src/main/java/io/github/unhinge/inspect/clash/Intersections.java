package io.github.unhinge.inspect.clash;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Clusters;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.solid.Overlap;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solids that overlap, and faces that cross within a solid. */
public final class Intersections implements CheckResult {
    public static final Analysis<Intersections> ANALYSIS = new Analysis<>(
            "Clashes",
            "Finding intersections",
            List.of(new Parameter.OnOff(
                    "intersections", "", "Reports self-intersections and overlapping solids as defects.")),
            (model, values, progress) -> new Intersections(model, progress));

    /** Crossings closer than this fraction of their solids' diagonal are one row of the list. */
    private static final double ONE_ROW = 0.02;

    /** Only the deepest clashes are painted; all are listed and marked. */
    private static final int MAX_PAINTED = 1000;

    /** The keys of a clash in JSON. */
    public record ClashReport(
            String a,
            String b,
            Vec3 min,
            Vec3 max,
            @Nullable Double depth,
            @Nullable Double volume,
            double volumeError,
            boolean exact) {}

    private final Assembly assembly;
    private final Solids solids;
    private final CrossedFaces crossed;
    private final List<Overlap> overlaps;
    private final List<Clash> clashes;

    /** The farthest that an exact face lies from its edges. */
    private final double edgeGap;

    public Intersections(Inspector model, Progress progress) {
        assembly = model.document().assembly();
        solids = CheckResult.solidsOf(model);
        crossed = new CrossedFaces(solids, progress.between(0, 0.3));
        overlaps = solids.overlaps().measure(progress.between(0.3, 0.8));
        edgeGap = solids.all().stream()
                .flatMap(solid -> solid.index().surfaces().stream())
                .mapToDouble(surface -> Optional.ofNullable(surface.body().curvedFaces())
                        .map(faces -> surface.scale() * faces.gap())
                        .orElse(0.0))
                .max()
                .orElse(0);
        Progress volumes = progress.between(0.8, 1).inSteps(overlaps.size());
        List<Clash> closed = Parallel.map(overlaps, 100_000, overlap -> {
            volumes.step();
            return Clash.of(overlap);
        });
        clashes = Stream.concat(
                        closed.stream()
                                .sorted(Comparator.comparingDouble(clash -> -Objects.requireNonNull(clash.volume()))),
                        crossed.clashes()
                                .sorted(Comparator.comparingDouble(
                                        clash -> -clash.box().diagonal())))
                .toList();
    }

    /** How many pairs of faces cross within a solid. */
    public long selfIntersections() {
        return crossed.selfCount();
    }

    /** The largest first. */
    List<Clash> clashes() {
        return clashes;
    }

    /** The depth down to which every overlap is found. */
    public double resolution() {
        return 2 * solids.rounding();
    }

    @Override
    public boolean isDefective() {
        return !clashes.isEmpty() || selfIntersections() > 0;
    }

    @Override
    public Map<String, @Nullable Object> figures() {
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        figures.put("selfIntersections", selfIntersections());
        figures.put(
                "clashes",
                clashes.stream()
                        .map(clash -> new ClashReport(
                                clash.first().part().path(),
                                clash.second().part().path(),
                                clash.box().min(),
                                clash.box().max(),
                                clash.depth(),
                                clash.volume(),
                                clash.volumeError(),
                                clash.exact()))
                        .toList());
        figures.put("clashResolution", resolution());
        return figures;
    }

    @Override
    public Study study() {
        List<Finding> findings = Stream.concat(clashes.stream().map(Clash::finding), crossedPlaces())
                .toList();
        return new Study(
                "Intersections",
                this::summary,
                notes(),
                findings,
                ClashTable.of(clashes, findings, new PartNames(assembly)),
                List.of(new Study.Depiction.Highlights(new Lazy<>(this::paint), Finding.kindsOf(findings))),
                solids.box());
    }

    private boolean mayClash() {
        return solids.all().size() > 1 || assembly.material().size() > 1;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(CheckResult.notesOnLeftOut(assembly));
        if (!solids.areAllClosed() && mayClash()) {
            notes.add("some shells are open; they clash only where their faces cross, and have no depth or volume");
        }
        if (overlaps.size() > MAX_PAINTED) {
            notes.add("only the " + NumberText.count(MAX_PAINTED) + " deepest clashes are coloured");
        }
        if (clashes.stream().anyMatch(Clash::isUncertain)) {
            notes.add("a volume with ± is uncertain: the file's edges lie off their faces there, or the faces are"
                    + " too intricate to integrate exactly");
        }
        return notes;
    }

    private String summary(Units units) {
        int count = clashes.size();
        long pairs = selfIntersections();
        return (count == 0
                        ? solids.areAllClosed() || !mayClash()
                                ? "No solids overlap"
                                : "No closed solids overlap; the open ones could be checked only for crossing faces"
                        : NumberText.count(count, "pair") + " of solids " + NumberText.verb(count, "overlaps"))
                + (pairs == 0
                        ? ", and no faces cross within a solid."
                        : ", and " + NumberText.count(pairs, "pair") + " of faces " + NumberText.verb(pairs, "crosses")
                                + " within a solid.")
                + " The check's resolution is " + units.length(Double.parseDouble(NumberText.rounded(resolution(), 2)))
                + ", "
                + CheckResult.basisOf(solids) + "."
                + (mayClash() && edgeGap > resolution()
                        ? " Where the file's edges lie off their faces, it is only "
                                + units.length(Double.parseDouble(NumberText.rounded(edgeGap, 2))) + "."
                        : "");
    }

    private Stream<Finding> crossedPlaces() {
        List<Vec3> lines = crossed.selfLines();
        Clusters places = new Clusters(ONE_ROW * solids.box().diagonal());
        Map<Vec3, Vec3> otherEnds = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            places.add(lines.get(i), 1);
            otherEnds.put(lines.get(i), lines.get(i ^ 1));
        }
        return places.patches(end -> otherEnds.getOrDefault(end, end)).stream()
                .sorted(Comparator.comparingDouble(patch -> -patch.total()))
                .map(patch -> new Finding(
                        Finding.Kind.SELF_INTERSECTION,
                        new Finding.Place(patch.box()),
                        units -> "over " + units.length(patch.box().diagonal())));
    }

    private Inspector paint() {
        SurfacePaint paint = new SurfacePaint().over(assembly);
        List<Overlap> listed = overlaps.stream()
                .sorted(Comparator.comparingDouble(each -> -each.depth()))
                .limit(MAX_PAINTED)
                .toList();
        List<OverlapPaint> painted = Parallel.map(
                listed, 100_000, overlap -> new OverlapPaint(overlap, OverlapPaint.BUDGET / listed.size()));
        painted.forEach(each -> each.addTo(paint));
        return paint.addLines(crossed.clashLines(), Finding.Kind.CLASH.colour())
                .addLines(crossed.selfLines(), Finding.Kind.SELF_INTERSECTION.colour())
                .build();
    }
}
