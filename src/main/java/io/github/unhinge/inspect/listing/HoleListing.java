package io.github.unhinge.inspect.listing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.UnreadFace;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.hole.StandardDrills;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The holes of the parts that are shown, as a study. They have the tags that a drawing gives them. */
public final class HoleListing implements Analysis.Result {
    public static final Analysis<HoleListing> ANALYSIS = new Analysis<>(
            "Holes",
            "Finding holes",
            List.of(Parameter.ShownParts.INSTANCE),
            (model, values, progress) -> new HoleListing(model, values.get(Parameter.ShownParts.INSTANCE)));

    private record TaggedHole(HoleGroup group, int index) {
        String tag() {
            return group.tag(index);
        }

        PlacedDrilling placed() {
            return group.holes().get(index);
        }

        /** Equal through holes may differ in this. */
        double depth() {
            Drilling own = placed().drilling();
            return Math.abs(own.depth() - group.size().depth()) <= group.size().margin()
                    ? group.size().depth()
                    : own.depth();
        }
    }

    private final Assembly assembly;
    private final boolean someHidden;
    private final List<HoleGroup> groups;
    private final List<UnreadFace> unread;
    private final List<TaggedHole> holes = new ArrayList<>();

    private HoleListing(Inspector model, PartFilter shown) {
        assembly = model.document().assembly();
        someHidden = assembly.instances(shown.in(assembly)).size()
                < assembly.instances().size();
        groups = model.holes(shown);
        unread = model.unreadFaces(shown);
        for (HoleGroup group : groups) {
            for (int i = 0; i < group.holes().size(); i++) {
                holes.add(new TaggedHole(group, i));
            }
        }
    }

    @Override
    public Study study() {
        int size = holes.size();
        List<Finding> findings = holes.stream().map(HoleListing::findingOf).toList();
        IntFunction<Drilling> hole = row -> holes.get(row).group().size();
        Study.Depiction.Outlines outlines = Study.Depiction.Outlines.of(findings);
        return new Study(
                "Holes",
                this::summary,
                Stream.of(
                                someHidden ? List.of("the holes of hidden parts are not listed") : List.<String>of(),
                                HoleText.unread(unread),
                                outlines.notesFor(size))
                        .flatMap(List::stream)
                        .toList(),
                findings,
                ResultTable.of(
                        size,
                        List.of(
                                List.of(
                                        ResultColumn.ofText(
                                                "Hole", row -> holes.get(row).tag()),
                                        ResultColumn.of(
                                                "Equal",
                                                Cell.Amount.Kind.COUNT,
                                                row -> Cell.count(holes.get(row)
                                                        .group()
                                                        .holes()
                                                        .size())),
                                        ResultColumn.of(
                                                "Diameter",
                                                Cell.Amount.Kind.LENGTH,
                                                row -> sizeOf(hole.apply(row).diameter(), hole.apply(row))),
                                        ResultColumn.of(
                                                "Depth",
                                                Cell.Amount.Kind.LENGTH,
                                                row -> sizeOf(holes.get(row).depth(), hole.apply(row))),
                                        ResultColumn.ofPhrases(
                                                "Callout",
                                                row -> units -> HoleText.of(hole.apply(row), units.tersely())),
                                        ResultColumn.ofPhrases(
                                                "Axis", row -> units -> HoleText.approach(hole.apply(row), units))),
                                ResultColumn.ofPhrases(
                                                "Bolt circle",
                                                row -> units -> HoleText.circle(
                                                        holes.get(row).group(),
                                                        holes.get(row).index(),
                                                        units))
                                        .when(groups.stream()
                                                .anyMatch(group ->
                                                        !group.circles().isEmpty())),
                                Finding.partColumn(findings, assembly),
                                ResultColumn.position(
                                        row -> holes.get(row)
                                                .placed()
                                                .drilling()
                                                .mouth(),
                                        row -> hole.apply(row).diameter() / 10),
                                List.of(ResultColumn.ofPhrases(
                                        "Remark", row -> units -> remark(holes.get(row), units))))),
                List.of(outlines),
                assembly.bounds().box());
    }

    private static Cell sizeOf(double length, Drilling hole) {
        return new Cell.Amount(Cell.Amount.Kind.LENGTH, length, 2 * hole.error(), "");
    }

    private static String remark(TaggedHole tagged, Units units) {
        Drilling hole = tagged.group().size();
        return Stream.concat(
                        HoleText.caveats(tagged.placed().drilling().withError(hole.error()), units).stream(),
                        Stream.of(StandardDrills.hint(hole, units.model()), hole.error() > 0 ? "fitted" : ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static Finding findingOf(TaggedHole tagged) {
        PlacedDrilling placed = tagged.placed();
        List<Vec3> outline =
                placed.faces().stream().flatMap(PlacedFeature::outline).toList();
        Drilling size = tagged.group().size();
        return new Finding(
                Finding.Kind.HOLE,
                List.of(new Finding.Place(Box.of(outline), placed.instance(), outline)),
                units -> tagged.tag() + ": " + HoleText.of(size, units) + HoleText.slant(size, units),
                tagged.tag(),
                false);
    }

    private String summary(Units units) {
        if (assembly.faceCount() == 0) {
            return "The model has no faces, so its circles are not listed as holes. Measure gives the size of each.";
        }
        String found = holes.isEmpty()
                ? "No holes or slots were found."
                : HoleText.count(groups) + " in " + NumberText.count(groups.size(), "group")
                        + ", by size and direction. X, Y and Z give the centre of each hole's mouth.";
        return unread.isEmpty()
                ? found
                : found + " Not recognised: " + String.join("; ", HoleText.places(unread, units)) + ".";
    }
}
