package io.github.unhinge.inspect.mass;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.MaterialChoices;
import io.github.unhinge.document.Part;
import io.github.unhinge.document.PartMaterial;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.extent.LeastBox;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The distinct parts among some instances, with their counts, in the order of the tree. A part may have several bodies. Two are the
 * same part if they have one material, and either share their meshes or agree in name, faces, volume and shape.
 *
 * @param notes what the list leaves out, a sentence each
 */
public record PartsList(List<PartsList.ListedPart> items, List<String> notes) {
    /** Copies that were moved before their vertices were stored as floats differ in volume by less than this fraction. */
    private static final double SAME_VOLUME = 1e-4;

    /** What modellers add to the name of a copy, as in "Bolt.001" or "Bolt (2)". */
    private static final Pattern COPY_NUMBER = Pattern.compile("[ ._:-]?[(<]?\\d{1,6}[)>]?$");

    /**
     * One use of a part.
     *
     * @param part its node in the tree
     * @param instances its bodies
     */
    public record Occurrence(Part part, List<Instance> instances) {
        public Box box() {
            return Assembly.boxOf(instances);
        }

        String name() {
            return PartNames.known(part, instances.get(0).partName());
        }

        boolean isMirrored() {
            return instances.get(0).worldFromBody().determinant() < 0;
        }
    }

    /**
     * One line of the list.
     *
     * @param number its item number, from 1
     * @param each the volume and the mass of one
     */
    public record ListedPart(int number, String name, List<Occurrence> occurrences, MassProperties each) {
        public int count() {
            return occurrences.size();
        }

        /** How many are mirror images of the first. */
        public long mirrored() {
            return occurrences.stream()
                    .filter(use -> use.isMirrored() != occurrences.get(0).isMirrored())
                    .count();
        }

        /** The name of each material, or its density if it has none. */
        public String materialText() {
            return each.materials().stream()
                    .map(material -> material.name().isEmpty() ? material.text() : material.name())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
        }

        /** The sides of the least box round one, longest first. It is not for the event thread. */
        public Vec3 size() {
            return LeastBox.sidesOf(occurrences.get(0).instances());
        }
    }

    /** An exact part keeps its name, since a CAD file names products. In a scene, each copy of a mesh has a name of its own. */
    private record SharedBodies(String name, List<Body> bodies, List<String> scales, List<PartMaterial> materials) {}

    private record Likeness(String name, List<Integer> faces, List<PartMaterial> materials) {}

    private record Copies(Lazy<ShapeSignature> shape, List<Occurrence> uses) {}

    /** Of all a model's material. It is not for the event thread. */
    public static PartsList of(Inspector model, MaterialChoices choices) {
        return of(model, model.document().assembly().material(), choices);
    }

    /** Of some of a model's material, such as what is shown. */
    public static PartsList of(Inspector model, List<Instance> instances, MaterialChoices choices) {
        Function<Instance, PartMaterial> materials = choices.in(model.document().assembly());
        PartVolumes volumes = PartVolumes.of(model);
        Function<Occurrence, MassProperties> weigh = use -> MassProperties.of(
                use.instances(), volumes, materials, model.document().unit());
        List<Occurrence> all = occurrencesOf(instances);
        List<Occurrence> withFaces = all.stream()
                .filter(use -> Assembly.facesOf(use.instances()) > 0)
                .toList();
        Map<SharedBodies, List<Occurrence>> byBodies = new HashMap<>();
        Map<Likeness, NavigableMap<Double, List<Copies>>> byLikeness = new HashMap<>();
        List<List<Occurrence>> groups = new ArrayList<>();
        for (Occurrence use : withFaces) {
            List<PartMaterial> madeOf = use.instances().stream().map(materials).toList();
            List<Occurrence> group = byBodies.computeIfAbsent(
                    bodiesOf(use, madeOf),
                    first -> groupOf(
                            use,
                            Objects.requireNonNullElse(weigh.apply(use).volume(), 0.0),
                            byLikeness.computeIfAbsent(likenessOf(use, madeOf), none -> new TreeMap<>())));
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(use);
        }
        List<ListedPart> items = new ArrayList<>();
        for (List<Occurrence> group : groups) {
            items.add(new ListedPart(items.size() + 1, nameOf(group), List.copyOf(group), weigh.apply(group.get(0))));
        }
        int unlisted = all.size() - withFaces.size();
        return new PartsList(
                List.copyOf(items),
                unlisted == 0
                        ? List.of()
                        : List.of("the list leaves out " + NumberText.count(unlisted, "part")
                                + " of only lines or points"));
    }

    /** How many parts there are in all. */
    public int count() {
        return items.stream().mapToInt(ListedPart::count).sum();
    }

    private static List<Occurrence> occurrencesOf(List<Instance> instances) {
        Map<Part, List<Instance>> byPart = new LinkedHashMap<>();
        instances.forEach(each ->
                byPart.computeIfAbsent(partOf(each), first -> new ArrayList<>()).add(each));
        return byPart.entrySet().stream()
                .map(each -> new Occurrence(each.getKey(), List.copyOf(each.getValue())))
                .toList();
    }

    /** The nearest node whose name a body is listed under. A layer is no node, and there each body is a part. */
    private static Part partOf(Instance instance) {
        String name = instance.partName();
        for (Part at = instance.part(); at != null && at.node().partName().equals(name); at = at.parent()) {
            if (at.node().formerName().equals(name)) {
                return at;
            }
        }
        return instance.part();
    }

    private static SharedBodies bodiesOf(Occurrence use, List<PartMaterial> materials) {
        List<Body> bodies = use.instances().stream().map(Instance::body).toList();
        return new SharedBodies(
                bodies.get(0).shape().isPresent() ? use.name() : "",
                bodies,
                use.instances().stream()
                        .flatMap(each -> Stream.of(Vec3.X, Vec3.Y, Vec3.Z).map(each.worldFromBody()::applyToDirection))
                        .map(axis -> NumberText.rounded(axis.length(), 5))
                        .toList(),
                materials);
    }

    private static Likeness likenessOf(Occurrence use, List<PartMaterial> materials) {
        return new Likeness(
                use.instances().get(0).body().shape().isPresent() ? use.name() : stemOf(use.name()),
                use.instances().stream()
                        .map(each -> each.body()
                                .shape()
                                .map(shape -> shape.faces().size())
                                .orElse(each.mesh().faceCount()))
                        .toList(),
                materials);
    }

    /** The uses of the part that has the same volume and shape, which are none if it is the first. */
    private static List<Occurrence> groupOf(
            Occurrence use, double volume, NavigableMap<Double, List<Copies>> byVolume) {
        Copies own = new Copies(new Lazy<>(() -> new ShapeSignature(use)), new ArrayList<>());
        return byVolume.subMap(volume * (1 - SAME_VOLUME), true, volume * (1 + SAME_VOLUME), true).values().stream()
                .flatMap(List::stream)
                .filter(other -> other.shape().get().matches(own.shape().get()))
                .findFirst()
                .orElseGet(() -> {
                    byVolume.computeIfAbsent(volume, first -> new ArrayList<>()).add(own);
                    return own;
                })
                .uses();
    }

    /** A name without its copy number. A name with no letter before that is a part number, and stays whole. */
    private static String stemOf(String name) {
        String stem = COPY_NUMBER.matcher(name).replaceFirst("");
        return stem.codePoints().anyMatch(Character::isLetter) ? stem : name;
    }

    private static String nameOf(List<Occurrence> group) {
        List<String> names = group.stream().map(Occurrence::name).distinct().toList();
        List<String> stems = names.stream().map(PartsList::stemOf).distinct().toList();
        if (names.size() == 1) {
            return names.get(0);
        }
        return stems.size() == 1
                ? stems.get(0)
                : names.get(0) + " and " + NumberText.count(names.size() - 1, "other name");
    }
}
