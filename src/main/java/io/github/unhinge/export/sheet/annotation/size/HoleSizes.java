package io.github.unhinge.export.sheet.annotation.size;

import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.hole.BoltCircle;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.measure.UserTolerance;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the sizes of a sheet's holes, each once, and with the tolerances that the user or the file has given it. */
public final class HoleSizes {
    /**
     * What a measurement of a hole says.
     *
     * @param holes the holes that it describes; none if it gives only the diameter or the counterbore that was measured
     */
    public record MeasuredCallout(String text, List<PlacedDrilling> holes) {}

    private record MeasuredBore(int index, PlacedDrilling hole, double diameter, UserTolerance tolerance) {
        boolean isIn(PlacedDrilling other) {
            return hole.instance().equals(other.instance())
                    && hole.drilling().mouth().distanceTo(other.drilling().mouth())
                            <= other.drilling().margin();
        }

        boolean has(double bore) {
            return Math.abs(diameter - bore) <= hole.drilling().margin();
        }

        boolean isNarrowest() {
            return has(hole.drilling().diameter());
        }
    }

    private final SheetPmi pmi;
    private final Units units;
    private final List<MeasuredBore> measured = new ArrayList<>();
    private final Map<Integer, MeasuredCallout> texts = new HashMap<>();

    /** With {@code callouts}, the first measurement among equal holes becomes their callout. */
    public HoleSizes(Scene scene, SheetPmi pmi, Units units, boolean callouts) {
        this.units = units;
        this.pmi = pmi;
        List<Measurement> all = scene.state().inspection().measurements();
        for (int i = 0; i < all.size(); i++) {
            addMeasured(scene, i, callouts);
        }
        if (callouts && !measured.isEmpty()) {
            scene.holes().forEach(group -> bySize(group).values().forEach(holes -> addCallout(group, holes)));
        }
        measured.forEach(each -> texts.computeIfAbsent(each.index(), index -> alone(each)));
    }

    /** For a measurement, counted from 0; empty unless it is of a hole. */
    public Optional<MeasuredCallout> ofMeasurement(int index) {
        return Optional.ofNullable(texts.get(index));
    }

    /** Whether a measurement replaces a hole's callout. */
    public boolean isMeasured(PlacedDrilling hole) {
        return measured.stream().anyMatch(each -> each.isIn(hole));
    }

    /** A group's holes by the text of their size. That is the group's, so that equal holes print alike. */
    public Map<String, List<Integer>> bySize(HoleGroup group) {
        String slant = HoleText.slant(group.size(), units);
        String plain = HoleText.of(group.size(), units) + slant;
        boolean anyTolerance = !pmi.isEmpty() || !measured.isEmpty();
        return IntStream.range(0, group.holes().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> (anyTolerance
                                        ? HoleText.of(
                                                        group.size(),
                                                        units,
                                                        new TolerancedSizes(
                                                                group.holes().get(i)))
                                                + slant
                                        : plain)
                                + remarks(group, i),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** The callout of some holes that have one size. */
    public String callout(HoleGroup group, List<Integer> holes) {
        Set<Integer> own = Set.copyOf(holes);
        List<BoltCircle> circles = group.circles().stream()
                .filter(circle -> circle.holes().stream().anyMatch(own::contains))
                .toList();
        HoleText.DiameterText sizes = new TolerancedSizes(group.holes().get(holes.get(0)));
        boolean whole = circles.isEmpty()
                || circles.stream()
                        .flatMap(circle -> circle.holes().stream())
                        .collect(Collectors.toSet())
                        .equals(own);
        String text = whole
                ? HoleText.of(group, holes, units, sizes)
                : (holes.size() > 1 ? NumberText.count(holes.size()) + " × " : "")
                        + HoleText.of(group.size(), units, sizes)
                        + circles.stream()
                                .map(circle -> share(group, circle, own))
                                .collect(Collectors.joining());
        return units.approximately(group.size().error())
                + text
                + HoleText.slant(group.size(), units)
                + remarks(group, holes.get(0));
    }

    private String remarks(HoleGroup group, int hole) {
        return remarks(group.holes().get(hole).drilling().withError(group.size().error()));
    }

    /** What the hole's sizes leave out. */
    private String remarks(Drilling hole) {
        return HoleText.caveatsOfCallout(hole, units).stream()
                .map(caveat -> ", " + caveat)
                .collect(Collectors.joining());
    }

    /** Such as ", 7 of 8 equally spaced on Ø16". */
    private String share(HoleGroup group, BoltCircle circle, Set<Integer> holes) {
        long count = circle.holes().stream().filter(holes::contains).count();
        return ", " + (count < circle.holes().size() ? count + " of " : "")
                + circle.holes().size() + " equally spaced on "
                + HoleText.circle(group, circle.holes().get(0), units);
    }

    /** Beside callouts, a rim counts as its bore, whose size would else be given twice. */
    private void addMeasured(Scene scene, int index, boolean callouts) {
        Measurement measurement = scene.state().inspection().measurements().get(index);
        MeasurementResult result = scene.inspector().solver().read(measurement);
        if (result.quantity() != MeasurementResult.Quantity.DIAMETER
                || !measurement.kind().isOfFeatures()
                || (result.hole() == null && !callouts)) {
            return;
        }
        for (PlacedFeature feature : scene.inspector().solver().featuresOf(measurement)) {
            PlacedFeature wall = feature.rimmedWall().orElse(feature);
            scene.inspector().features().drillings(List.of(wall.instance())).stream()
                    .filter(hole -> !hole.drilling().isSlot() && hole.faces().contains(wall))
                    .map(hole -> new MeasuredBore(index, hole, result.value(), measurement.tolerance()))
                    .filter(each -> each.hole().drilling().bores().stream().anyMatch(bore -> each.has(bore.diameter())))
                    .findFirst()
                    .ifPresent(measured::add);
        }
    }

    private void addCallout(HoleGroup group, List<Integer> holes) {
        List<PlacedDrilling> own = holes.stream().map(group.holes()::get).toList();
        List<MeasuredBore> bores = measured.stream()
                .filter(each -> own.stream().anyMatch(each::isIn))
                .toList();
        for (MeasuredBore each : bores) {
            texts.put(
                    each.index(),
                    each.equals(bores.get(0)) ? new MeasuredCallout(callout(group, holes), own) : auxiliary(each));
        }
    }

    /** Without a callout, a measured bore describes its whole hole, and a measured counterbore only itself. */
    private MeasuredCallout alone(MeasuredBore bore) {
        Drilling hole = bore.hole().drilling();
        String about = units.approximately(hole.error());
        TolerancedSizes sizes = new TolerancedSizes(bore.hole());
        if (bore.isNarrowest()) {
            return new MeasuredCallout(
                    about + HoleText.of(hole, units, sizes.preferring(bore)) + remarks(hole), List.of(bore.hole()));
        }
        if (measured.stream().anyMatch(other -> other.isIn(bore.hole()) && other.isNarrowest())) {
            return auxiliary(bore);
        }

        double depth = Stream.concat(hole.near().stream(), hole.far().stream())
                .filter(recess -> !recess.isCountersink() && bore.has(recess.diameter()))
                .findFirst()
                .orElseThrow()
                .depth();
        return new MeasuredCallout(
                about + "⌴ " + diameterOf(bore) + " ↧ "
                        + sizes.depth(bore.diameter(), depth, units.length(depth, 2 * hole.error())),
                List.of());
    }

    /** A size that another text also gives is put in brackets, as in ISO 129. */
    private MeasuredCallout auxiliary(MeasuredBore bore) {
        return new MeasuredCallout(
                "(" + units.approximately(bore.hole().drilling().error()) + diameterOf(bore) + ")", List.of());
    }

    private String diameterOf(MeasuredBore bore) {
        return new TolerancedSizes(bore.hole())
                .preferring(bore)
                .of(
                        bore.diameter(),
                        "Ø"
                                + units.length(
                                        bore.diameter(),
                                        2 * bore.hole().drilling().error()));
    }

    /** The user's tolerance comes before the file's. */
    private final class TolerancedSizes implements HoleText.DiameterText {
        private final PlacedDrilling hole;
        private final List<MeasuredBore> bores;

        TolerancedSizes(PlacedDrilling hole) {
            this(hole, measured.stream().filter(each -> each.isIn(hole)).toList());
        }

        private TolerancedSizes(PlacedDrilling hole, List<MeasuredBore> bores) {
            this.hole = hole;
            this.bores = bores;
        }

        /** A bore that was measured twice may have been given two tolerances. */
        TolerancedSizes preferring(MeasuredBore bore) {
            return new TolerancedSizes(
                    hole, Stream.concat(Stream.of(bore), bores.stream()).toList());
        }

        @Override
        public String of(double diameter, String plain) {
            return bores.stream()
                    .filter(each -> each.has(diameter) && !each.tolerance().isNone())
                    .findFirst()
                    .map(each -> plain + " " + each.tolerance().text(MeasurementResult.Quantity.DIAMETER, units))
                    .orElseGet(() -> pmi.diameter(hole.wall(diameter), diameter, plain));
        }

        @Override
        public String depth(double diameter, double depth, String plain) {
            return pmi.depth(hole, diameter, depth, plain);
        }

        @Override
        public String countersink(double value, boolean isAngle, String plain) {
            return pmi.countersink(hole, value, isAngle, plain);
        }
    }
}
