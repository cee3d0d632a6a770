package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Legend;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The walls of a model that are thinner than a limit. {@link WallThickness} says what a wall is. */
public final class Walls implements CheckResult {
    public static final Parameter<Double> LIMIT = new Parameter.Length(
            "min-wall", "Minimum wall", "Reports walls thinner than this as" + " defects.", Walls::usualLimit);

    public static final Analysis<Walls> ANALYSIS = new Analysis<>(
            "Thin walls",
            "Measuring walls",
            List.of(LIMIT),
            (model, values, progress) -> new Walls(model, values.get(LIMIT), progress));

    /** The map runs up to this many times the limit. */
    private static final double MAP_RANGE = 4;

    /**
     * A wall that is too thin, with the thickness of its thinnest point.
     *
     * @param exact whether that is between exact surfaces; else it is between facets
     */
    public record ThinWall(double thickness, Box box, boolean exact) {}

    /** The keys of a thin wall in JSON. */
    public record ThinWallReport(double thickness, Vec3 min, Vec3 max, boolean exact) {}

    private interface CellColours {
        IntUnaryOperator of(int shape, int surface);
    }

    private final Assembly assembly;
    private final Solids solids;
    private final double limit;
    private final List<WallSurvey.SurveyedShape> shapes;
    private final List<ThinSpots> spots;
    private final List<ThinWall> thin = new ArrayList<>();
    private final IdentityHashMap<ThinWall, Instance> owners = new IdentityHashMap<>();

    public Walls(Inspector model, double limit, Progress progress) {
        this.limit = limit;
        assembly = model.document().assembly();
        solids = CheckResult.solidsOf(model);
        shapes = model.kept(WallSurvey.class, () -> new WallSurvey(solids, progress.between(0, 0.7)))
                .shapes();
        Progress judging = progress.between(0.7, 1).inSteps(shapes.size());
        spots = Parallel.map(shapes, 100_000, shape -> {
            ThinSpots found = new ThinSpots(shape, limit, judging.between(0, 0));
            judging.step();
            return found;
        });
        for (int shape = 0; shape < shapes.size(); shape++) {
            Solid measured = shapes.get(shape).solids().get(0);
            for (Solid solid : shapes.get(shape).solids()) {
                Transform moved = solid.equals(measured)
                        ? Transform.IDENTITY
                        : solid.outer().worldFromBody().times(measured.outer().bodyFromWorld());
                for (ThinWall wall : spots.get(shape).thin()) {
                    ThinWall placed = new ThinWall(
                            wall.thickness(), moved.boxAround(wall.box()).intersection(solid.box()), wall.exact());
                    thin.add(placed);
                    owners.put(placed, solid.owner());
                }
            }
        }
        thin.sort(Comparator.comparingDouble(ThinWall::thickness));
    }

    /** Empty if no two faces bound a wall. */
    public OptionalDouble thinnest() {
        return spots.stream()
                .mapToDouble(ThinSpots::thinnest)
                .filter(Double::isFinite)
                .min();
    }

    /** The thinnest first. */
    List<ThinWall> thin() {
        return thin;
    }

    @Override
    public boolean isDefective() {
        return !thin.isEmpty();
    }

    @Override
    public Map<String, @Nullable Object> figures() {
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        figures.put("thinnestWall", thinnest().stream().boxed().findFirst().orElse(null));
        figures.put(
                "thinWalls",
                thin.stream()
                        .map(wall -> new ThinWallReport(
                                wall.thickness(), wall.box().min(), wall.box().max(), wall.exact()))
                        .toList());
        figures.put("wallsExact", solids.areAllExact());
        return figures;
    }

    @Override
    public Study study() {
        int red = Finding.Kind.THIN_WALL.colour();
        int yellow = Rgb.of(0xF0D050);
        int blue = Rgb.of(0x6FA3D6);
        Legend legend = new Legend(
                "Wall thickness",
                0,
                MAP_RANGE * limit,
                Stream.of(
                                Collections.nCopies(5, red),
                                Collections.nCopies(3, yellow),
                                IntStream.rangeClosed(0, 8)
                                        .mapToObj(i -> Rgb.blend(yellow, blue, 32 * i))
                                        .toList())
                        .flatMap(List::stream)
                        .toList(),
                true,
                this::thicknessAt);
        // A cell that passes is never red, though its facets may be a little closer than the limit.
        CellColours map = (shape, surface) -> cell -> legend.colourOf(
                spots.get(shape).thinCells(surface).get(cell)
                        ? 0
                        : Math.max(
                                1.25 * limit,
                                shapes.get(shape).surfaces().get(surface).thickness()[cell]));
        CellColours marks =
                (shape, surface) -> cell -> spots.get(shape).thinCells(surface).get(cell) ? red : Rgb.NONE;
        List<Finding> findings = thin.stream()
                .map(wall -> new Finding(
                        Finding.Kind.THIN_WALL,
                        new Finding.Place(wall.box(), Objects.requireNonNull(owners.get(wall)), List.of()),
                        units -> units.length(wall.thickness()) + (wall.thickness() == 0 ? " (a sharp edge)" : "")))
                .toList();
        return new Study(
                "Walls",
                this::summary,
                Stream.concat(
                                CheckResult.notesOnLeftOut(assembly).stream(),
                                solids.areAllClosed()
                                        ? Stream.empty()
                                        : Stream.of(
                                                "some shells are open, so walls may be missed or measured across a gap"))
                        .toList(),
                findings,
                table(findings),
                List.of(
                        new Study.Depiction.ValueMap(paint(map), legend),
                        new Study.Depiction.Highlights(paint(marks), Finding.kindsOf(findings))),
                solids.box());
    }

    private ResultTable table(List<Finding> findings) {
        return ResultTable.of(
                thin.size(),
                List.of(
                        List.of(
                                ResultColumn.numbering(row -> row + 1),
                                ResultColumn.of(
                                        "Thickness",
                                        Cell.Amount.Kind.LENGTH,
                                        row -> Cell.length(thin.get(row).thickness()))),
                        Finding.partColumn(findings, assembly),
                        Finding.positionColumns(findings),
                        ResultColumn.ofText(
                                        "Remark",
                                        row -> thin.get(row).thickness() == 0
                                                ? "a sharp edge"
                                                : thin.get(row).exact() ? "" : "on facets")
                                .ifUsedIn(thin.size())));
    }

    /** A millimetre; or in no unit, a round figure near a hundredth of the model, for the user to change. */
    private static double usualLimit(Document document) {
        Unit unit = document.unit();
        double guess = document.assembly().bounds().box().diagonal() / 100;
        return unit != null ? 1 / unit.millimetres() : guess > 0 ? Double.parseDouble(NumberText.rounded(guess, 1)) : 1;
    }

    private String summary(Units units) {
        OptionalDouble thinnest = thinnest();
        return (thinnest.isEmpty()
                        ? "No walls were found."
                        : "The thinnest is " + units.length(thinnest.getAsDouble()) + "; "
                                + (thin.isEmpty()
                                        ? "none is"
                                        : NumberText.count(thin.size()) + " " + NumberText.verb(thin.size(), "is"))
                                + " under " + units.length(limit) + ".")
                + " Walls are measured between opposite faces within 40° of parallel, so not at notches. Thin"
                + " spots are found down to "
                + units.length(ThinSpots.LEAST_ACROSS * limit) + " across, "
                + CheckResult.basisOf(solids) + ".";
    }

    private OptionalDouble thicknessAt(Vec3 point) {
        return solids.nearest(point).stream()
                .mapToDouble(found -> new WallThickness(found.solid())
                        .exact(
                                found.hit().surface(),
                                found.hit().triangle(),
                                found.hit().point())
                        .thickness())
                .filter(Double::isFinite)
                .findFirst();
    }

    private Lazy<Inspector> paint(CellColours colours) {
        return new Lazy<>(() -> {
            SurfacePaint paint = new SurfacePaint().over(assembly);
            for (int shape = 0; shape < shapes.size(); shape++) {
                for (int surface = 0; surface < shapes.get(shape).surfaces().size(); surface++) {
                    IntUnaryOperator shared = colours.of(shape, surface);
                    for (Solid solid : shapes.get(shape).solids()) {
                        paint.add(
                                solid.index().surfaces().get(surface),
                                shapes.get(shape).surfaces().get(surface).cells(),
                                shared);
                    }
                }
            }
            return paint.build();
        });
    }
}
