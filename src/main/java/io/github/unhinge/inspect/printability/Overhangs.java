package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Legend;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.analysis.SurfaceCells;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faces that lean from upright by more than an angle, but for those that lie on the print bed or on another solid. */
public final class Overhangs implements CheckResult {
    public static final Parameter<Double> ANGLE = new Parameter.AcuteAngle(
            "overhang",
            "Steeper than",
            "Lists the overhangs that lean more than this angle from vertical. They" + " do not count as defects.",
            45);

    public static final Parameter<Vec3> BED =
            new Parameter.Direction("bed", "Bed", "The direction of the print bed from the model. By default, down.");

    public static final Analysis<Overhangs> ANALYSIS = new Analysis<>(
            "Overhangs",
            "Finding overhangs",
            List.of(ANGLE, BED),
            (model, values, progress) -> new Overhangs(model, values.get(BED), values.get(ANGLE), progress));

    /** A patch that needs support. */
    public record Overhang(double area, Box box) {}

    /** The keys of an overhang in JSON. */
    public record OverhangReport(double area, Vec3 min, Vec3 max) {}

    /** Instances with the same triangles, the same overhangs and the bed in the same direction share their paint. */
    private record PaintKey(Bvh bvh, BitSet whole, List<Long> bed) {}

    private final Assembly assembly;
    private final Solids solids;
    private final PrintBed bed;
    private final double angle;
    private final List<UnsupportedFaces> surfaces;
    private final List<Overhang> patches;

    public Overhangs(Inspector model, Vec3 towardBed, double angle, Progress progress) {
        this.angle = angle;
        assembly = model.document().assembly();
        solids = CheckResult.solidsOf(model);
        bed = PrintBed.toward(towardBed, solids);
        Progress steps = progress.inSteps(solids.all().size());
        surfaces = Parallel.map(solids.all(), 100_000, solid -> {
                    steps.step();
                    return solid.index().surfaces().stream()
                            .map(surface -> new UnsupportedFaces(surface, solid, solids, bed, angle))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        patches = surfaces.stream()
                .flatMap(each -> each.patches().stream())
                .sorted(Comparator.comparingDouble(Overhang::area).reversed())
                .toList();
    }

    /** The largest first. */
    List<Overhang> patches() {
        return patches;
    }

    /** The area that lies on the bed. */
    public double footprint() {
        return surfaces.stream().mapToDouble(UnsupportedFaces::footprint).sum();
    }

    /** The area of a mesh's facets that pass the angle by less than their own error, and so are not listed. */
    public double doubtfulArea() {
        return doubtful().mapToDouble(Triangle::area).sum();
    }

    private Stream<Triangle> doubtful() {
        return surfaces.stream().flatMap(each -> each.doubtful().stream());
    }

    @Override
    public boolean isDefective() {
        return false;
    }

    @Override
    public Map<String, @Nullable Object> figures() {
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        figures.put(
                "overhangs",
                patches.stream()
                        .map(patch -> new OverhangReport(
                                patch.area(), patch.box().min(), patch.box().max()))
                        .toList());
        figures.put("bedArea", footprint());
        figures.put("doubtfulArea", doubtfulArea());
        return figures;
    }

    @Override
    public Study study() {
        int colour = Finding.Kind.OVERHANG.colour();
        Legend legend = new Legend(
                "Angle from vertical",
                angle,
                90,
                List.of(colour, Finding.Kind.THIN_WALL.colour()),
                false,
                point -> solids.nearest(point).stream()
                        .mapToDouble(found -> bed.leanOf(found.hit().tangent().normal()))
                        .filter(lean -> lean >= 0)
                        .findFirst());
        IdentityHashMap<Overhang, Instance> owners = new IdentityHashMap<>();
        for (UnsupportedFaces each : surfaces) {
            each.patches()
                    .forEach(patch -> owners.put(
                            patch, each.surface().ownerOf(each.surface().bvh().triangleAt(0))));
        }
        List<Finding> findings = patches.stream()
                .map(patch -> new Finding(
                        Finding.Kind.OVERHANG,
                        new Finding.Place(patch.box(), Objects.requireNonNull(owners.get(patch)), List.of()),
                        units -> units.area(patch.area())))
                .toList();
        return new Study(
                "Overhangs",
                this::summary,
                CheckResult.notesOnLeftOut(assembly),
                findings,
                ResultTable.of(
                        patches.size(),
                        List.of(
                                List.of(
                                        ResultColumn.numbering(row -> row + 1),
                                        ResultColumn.of(
                                                "Area",
                                                Cell.Amount.Kind.AREA,
                                                row -> new Cell.Amount(
                                                        Cell.Amount.Kind.AREA,
                                                        patches.get(row).area(),
                                                        0,
                                                        ""))),
                                Finding.partColumn(findings, assembly),
                                Finding.positionColumns(findings),
                                ResultColumn.ofText("Remark", row -> "on facets")
                                        .when(!isExact()))),
                List.of(
                        new Study.Depiction.Highlights(
                                new Lazy<>(() -> paint(lean -> colour, Rgb.NONE)), Finding.kindsOf(findings)),
                        new Study.Depiction.ValueMap(new Lazy<>(() -> paint(legend::colourOf, Legend.QUIET)), legend)),
                solids.box());
    }

    /** Whether the facets are the true surfaces. */
    private boolean isExact() {
        return solids.areAllExact()
                && solids.all().stream().allMatch(solid -> solid.index().chordError() == 0);
    }

    private String summary(Units units) {
        return (patches.isEmpty()
                        ? "Nothing needs support at " + units.angle(angle, 0)
                        : NumberText.count(patches.size(), "overhang") + ", of "
                                + units.area(patches.stream()
                                        .mapToDouble(Overhang::area)
                                        .sum()) + " in all")
                + (isExact() ? "." : ", judged on facets.")
                + doubt(units)
                + (footprint() > 0
                        ? " The area on the bed is " + units.area(footprint()) + "."
                        : " No face lies on the bed.");
    }

    private String doubt(Units units) {
        OptionalDouble steepest =
                doubtful().mapToDouble(facet -> bed.leanOf(facet.unitNormal())).max();
        return steepest.isEmpty()
                ? ""
                : " Facets of round faces, " + units.area(doubtfulArea()) + " in all, lean up to "
                        + NumberText.rounded(Math.ceil(10 * steepest.getAsDouble()) / 10, 3)
                        + "°, which is within their own error, and are not listed.";
    }

    private Inspector paint(DoubleToIntFunction colourOfLean, int elsewhere) {
        SurfacePaint paint = new SurfacePaint().over(assembly);
        Map<Bvh, SurfaceCells> cellsOf = new HashMap<>();
        Map<PaintKey, IntUnaryOperator> shared = new HashMap<>();
        for (UnsupportedFaces each : surfaces) {
            PlacedSurface surface = each.surface();
            SurfaceCells cells =
                    cellsOf.computeIfAbsent(surface.bvh(), bvh -> new SurfaceCells(bvh, Double.POSITIVE_INFINITY));
            Vec3 inBody = surface.bodyFromWorld()
                    .applyToDirection(bed.plane().normal())
                    .normalized();
            PaintKey key = new PaintKey(
                    surface.bvh(),
                    each.whole(),
                    IntStream.range(0, 3)
                            .mapToObj(axis -> Math.round(100 * inBody.get(axis)))
                            .toList());
            paint.add(
                    surface,
                    cells,
                    shared.computeIfAbsent(
                            key,
                            first -> cell -> each.whole().get(cells.triangleOf(cell))
                                    ? colourOfLean.applyAsInt(bed.leanOf(surface.triangle(cells.triangleOf(cell))
                                            .unitNormal()))
                                    : elsewhere));
            // Pieces stand a little off the triangles that they were cut from, which a map paints too.
            double lift = elsewhere == Rgb.NONE ? 0 : 1e-4 * surface.box().diagonal();
            each.pieces().stream()
                    .map(piece -> piece.map(point -> point.plus(lift, piece.unitNormal())))
                    .collect(Collectors.groupingBy(piece -> colourOfLean.applyAsInt(bed.leanOf(piece.unitNormal()))))
                    .forEach((colour, pieces) ->
                            paint.add(surface.ownerOf(surface.bvh().triangleAt(0)), pieces, colour));
        }
        return paint.build();
    }
}
