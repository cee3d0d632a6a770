package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Legend;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.SurfaceIndex;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a comparison into rows, words and colours. */
public record DiffStudy(Revisions revisions, Diff diff) {
    /** A plate that has slid along itself differs over about this share of its surface. */
    private static final double MOVED_SHARE = 1.0 / 3;

    public Study study() {
        Assembly shown = revisions.shown().document().assembly();
        Inspector other = revisions.other();
        String otherName = nameOf(other, revisions.otherIsOld());
        String ownName = nameOf(revisions.shown(), !revisions.otherIsOld());
        List<Study.Depiction> looks =
                new ArrayList<>(List.of(new Study.Depiction.Highlights(new Lazy<>(this::paintChanges))));
        map().ifPresent(looks::add);
        looks.add(new Study.Depiction.Beside(other, otherName, ownName, true));
        looks.add(new Study.Depiction.Beside(other, otherName, ownName, false));
        List<Instance> all = Stream.concat(shown.material().stream(), other.document().assembly().material().stream())
                .toList();
        return new Study(
                revisions.otherIsOld() ? otherName + " · " + ownName : ownName + " · " + otherName,
                this::summary,
                Stream.concat(warnings().stream(), advice().stream()).toList(),
                findings(),
                looks,
                Assembly.boxOf(all));
    }

    public List<String> warnings() {
        return Stream.concat(revisions.warnings().stream(), diff.warnings().stream())
                .toList();
    }

    private Optional<String> advice() {
        return revisions.oldFromNew() == null && diff.shapes != null && diff.shapes.changedShare() > MOVED_SHARE
                ? Optional.of("much of the surface differs; if the part has been moved, use Align")
                : Optional.empty();
    }

    private static String nameOf(Inspector revision, boolean old) {
        String name = revision.document().name();
        return (old ? "Old: " : "New: ") + (name.isEmpty() ? "nothing" : Quote.printable(name));
    }

    private String summary(Units units) {
        Double maximum = diff.maximum();
        String verdict = diff.isSame()
                ? "The same shape, within " + units.length(diff.tolerance())
                : NumberText.count(diff.changes().size(), "change")
                        + (maximum == null ? "" : "; the largest distance is " + units.length(maximum));
        return verdict
                + revisions
                        .motion(units)
                        .map(motion -> ". The new revision is " + motion + " onto the old")
                        .orElse("") + ".";
    }

    /** The parts come first. A change of the surface names any holes that are in it. */
    private List<Finding> findings() {
        Stream<Finding> parts = diff.parts().stream()
                .map(change -> new Finding(
                        change.kind(),
                        change.part().box(),
                        units -> "part " + change.part().part().name()
                                + Optional.ofNullable(change.distance())
                                        .filter(way -> way > diff.tolerance())
                                        .map(way -> " by " + units.length(way))
                                        .orElse(""),
                        true));
        Stream<Finding> surfaces = diff.changes().stream()
                .map(change -> new Finding(
                        change.kind(), change.box(), units -> holesIn(change, units) + extentOf(change, units)));
        return Stream.concat(parts.limit(Study.MAX_FINDINGS / 2), surfaces).toList();
    }

    private String holesIn(Diff.Change change, Units units) {
        Box around = change.box().grown(diff.tolerance());
        String holes = diff.holes().stream()
                .filter(hole -> around.contains(new Box(hole.centre(), hole.centre())))
                .limit(3)
                .map(hole -> describe(hole, units) + ", ")
                .collect(Collectors.joining());
        return holes.isEmpty() ? "" : "at " + holes;
    }

    private static String extentOf(Diff.Change change, Units units) {
        Double maximum = change.maximum();
        if (maximum == null) {
            return "everything";
        }
        return switch (change.kind()) {
            case ADDED -> units.length(maximum) + " thick";
            case REMOVED -> units.length(maximum) + " deep";
            default -> "by " + units.length(maximum);
        };
    }

    private static String describe(HoleChange hole, Units units) {
        List<String> sizes = Stream.of(hole.oldDiameter(), hole.newDiameter())
                .filter(Objects::nonNull)
                .map(diameter -> "Ø" + units.tersely().length(diameter))
                .distinct()
                .toList();
        return (hole.oldDiameter() == null ? "new hole " : hole.newDiameter() == null ? "former hole " : "hole ")
                + String.join(" → ", sizes)
                + (hole.moved() > 0 ? " moved by " + units.length(hole.moved()) : "");
    }

    private Inspector paintChanges() {
        SurfacePaint paint = new SurfacePaint();
        ShapeDiff shapes = diff.shapes;
        for (Inspector revision : List.of(revisions.shown(), revisions.other())) {
            Assembly assembly = revision.document().assembly();
            Deviation side = sideOf(revision);
            if (shapes != null && side != null) {
                paint.add(
                        assembly,
                        side.cells,
                        cell -> Math.abs(side.of(cell)) > diff.tolerance()
                                ? shapes.kindOf(side.of(cell)).colour()
                                : Rgb.NONE);
            } else if (shapes == null && !assembly.material().isEmpty()) {
                SampleCells whole =
                        new SampleCells(SurfaceIndex.of(assembly.material()).soup(), Double.POSITIVE_INFINITY);
                paint.add(assembly, whole, cell -> diff.changes().get(0).kind().colour());
            }
        }
        return paint.build();
    }

    private @Nullable Deviation sideOf(Inspector revision) {
        ShapeDiff shapes = diff.shapes;
        return shapes == null ? null : revision.equals(diff.before) ? shapes.ofOld : shapes.ofNew;
    }

    /** Of the shown revision, unless only the other is measured. */
    private Optional<Study.Depiction> map() {
        Inspector mapped = sideOf(revisions.shown()) != null ? revisions.shown() : revisions.other();
        Deviation side = sideOf(mapped);
        ShapeDiff shapes = diff.shapes;
        if (side == null || shapes == null) {
            return Optional.empty();
        }
        double range = Math.max(diff.tolerance(), Objects.requireNonNullElse(diff.maximum(), 0.0));
        Legend legend = new Legend(
                shapes.signed ? "Removed · added" : "Distance",
                shapes.signed ? -range : 0,
                range,
                shapes.signed
                        ? List.of(Finding.Kind.REMOVED.colour(), Legend.QUIET, Finding.Kind.ADDED.colour())
                        : List.of(Legend.QUIET, Finding.Kind.CHANGED.colour(), Rgb.of(0x8E2A8B)),
                true,
                place -> OptionalDouble.of(side.at(place)));
        // Within the tolerance, a distance has no sign.
        IntUnaryOperator colours = cell -> legend.colourOf(
                shapes.signed && Math.abs(side.atCentre(cell)) <= diff.tolerance() ? 0 : side.atCentre(cell));
        return Optional.of(new Study.Depiction.ValueMap(
                new Lazy<>(() -> new SurfacePaint()
                        .add(mapped.document().assembly(), side.cells, colours)
                        .build()),
                legend));
    }
}
