package io.github.unhinge.inspect.mass;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartMaterial;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The mass and the centre of gravity of the closed solids of some parts.
 *
 * @param volume in the model's unit; null if there is no closed solid
 * @param knownMass in grams, of the solids that have a density
 * @param isComplete whether there are solids, and all have a density
 * @param centroid the centre of gravity if it is complete, and else the centre of the volume
 * @param materials the distinct ones of the parts
 * @param notes why a figure may not be what it seems, a sentence each
 */
public record MassProperties(
        @Nullable Double volume,
        double knownMass,
        boolean isComplete,
        @Nullable Vec3 centroid,
        List<PartMaterial> materials,
        List<String> notes) {
    private static final double CUBIC_MILLIMETRES_PER_CM3 = 1000;

    /** Of some of the instances that the volumes cover. A model with no unit is taken to be in millimetres. */
    public static MassProperties of(
            List<Instance> instances,
            PartVolumes volumes,
            Function<Instance, PartMaterial> materials,
            @Nullable Unit unit) {
        double cubicCentimetres = Math.pow(unit == null ? 1 : unit.millimetres(), 3) / CUBIC_MILLIMETRES_PER_CM3;
        WeightedPoint volume = WeightedPoint.NONE;
        WeightedPoint mass = WeightedPoint.NONE;
        List<Instance> unknown = new ArrayList<>();
        for (Instance each : instances) {
            WeightedPoint own = volumes.volumeOf(each).orElse(null);
            Double density = materials.apply(each).density();
            if (own != null) {
                volume = volume.plus(own);
                if (density == null) {
                    unknown.add(each);
                } else {
                    mass = mass.plus(own.times(density * cubicCentimetres));
                }
            }
        }
        boolean weighed = mass.weight() > 0;
        boolean complete = weighed && unknown.isEmpty();
        List<String> notes = new ArrayList<>();
        if (weighed && unit == null) {
            notes.add("the model has no unit, so millimetres are assumed for the mass");
        }
        if (weighed) {
            note(notes, unknown, "no density is known for %s, so the centre of gravity assumes uniform density");
        }
        note(notes, those(instances, volumes::isOpen), "open surfaces have no volume or mass, and are left out: %s");
        note(
                notes,
                those(instances, volumes::isInsideOut),
                "solids that are inside out are counted with a" + " positive volume: %s");
        note(notes, those(instances, volumes::isMeshed), "triangles approximate some curved faces of %s");
        List<PartMaterial> distinct =
                instances.stream().map(materials).distinct().toList();
        return volume.weight() > 0
                ? new MassProperties(
                        volume.weight(), mass.weight(), complete, (complete ? mass : volume).centre(), distinct, notes)
                : new MassProperties(null, 0, false, null, distinct, notes);
    }

    /** Of all that the volumes cover, with notes on overlaps too. It is not for the event thread. */
    public static MassProperties ofAll(
            PartVolumes volumes, Function<Instance, PartMaterial> materials, @Nullable Unit unit) {
        MassProperties sum = of(volumes.solids().placed().instances(), volumes, materials, unit);
        List<String> notes = new ArrayList<>(sum.notes);
        if (!volumes.solids().overlaps().firstPair().isEmpty()) {
            notes.add("the volume shared by overlapping solids is counted once for each, in both the mass"
                    + " and the centre of gravity");
        }
        return new MassProperties(sum.volume, sum.knownMass, sum.isComplete, sum.centroid, sum.materials, notes);
    }

    /** In grams; null unless it is complete. */
    public @Nullable Double mass() {
        return isComplete ? knownMass : null;
    }

    /** Such as "9.988 g" or "at least 1.25 kg"; empty if nothing is known. */
    public String massText(Units units) {
        return knownMass > 0 ? (isComplete ? "" : "at least ") + units.mass(knownMass) : "";
    }

    private static List<Instance> those(List<Instance> instances, Predicate<Instance> test) {
        return instances.stream().filter(test).toList();
    }

    private static void note(List<String> notes, List<Instance> parts, String sentence) {
        List<String> names = parts.stream().map(Instance::partName).distinct().toList();
        if (!names.isEmpty()) {
            notes.add(sentence.replace(
                    "%s",
                    Quote.of(names.get(0))
                            + (names.size() == 1 ? "" : " and " + NumberText.count(names.size() - 1, "other part"))));
        }
    }
}
