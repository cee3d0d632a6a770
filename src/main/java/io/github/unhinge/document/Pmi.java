package io.github.unhinge.document;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.pmi.Annotation;
import io.github.unhinge.document.pmi.PartPmi;
import io.github.unhinge.document.pmi.PmiUse;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The annotations and saved views of an assembly. They are no part of its shape, and count in no size. */
public final class Pmi {
    /** A file's annotated parts, with the transform from its coordinates to the world's. */
    record ModelPmi(List<PmiUse> uses, Transform worldFromModel) {}

    private record PlacedUse(PmiUse use, Transform worldFromPart, List<Instance> instances) {}

    /** Where a label is in a body's exact shape. */
    private record ShapeIndex(boolean isEdge, int index) {}

    private final Map<PartPmi, List<PlacedUse>> parts = new LinkedHashMap<>();
    private final Lazy<List<List<PlacedAnnotation>>> annotations = new Lazy<>(this::placeAnnotations);
    private final Lazy<List<SavedView>> views = new Lazy<>(this::placeViews);

    /** {@code models} has an entry for each of the first {@code tops}. */
    Pmi(List<ModelPmi> models, List<Part> tops, List<Instance> instances) {
        for (int i = 0; i < models.size(); i++) {
            int first = tops.get(i).firstInstance();
            for (PmiUse use : models.get(i).uses()) {
                parts.computeIfAbsent(use.pmi(), absent -> new ArrayList<>())
                        .add(new PlacedUse(
                                use,
                                models.get(i).worldFromModel().times(use.modelFromPart()),
                                instances.subList(first + use.firstBody(), first + use.endBody())));
            }
        }
    }

    public boolean hasAnnotations() {
        return parts.keySet().stream().anyMatch(part -> !part.annotations().isEmpty());
    }

    /** How many annotations the files hold. It places none, and so is quick. */
    public int annotationCount() {
        return parts.keySet().stream()
                .mapToInt(part -> part.annotations().size())
                .sum();
    }

    /** What there is, such as "12 annotations and 3 saved views". */
    public String summary() {
        return NumberText.count(annotationCount(), "annotation")
                + (views().isEmpty() ? "" : " and " + NumberText.count(views().size(), "saved view"));
    }

    /** For each annotation of the files, its place on each use of its part. */
    public List<List<PlacedAnnotation>> annotations() {
        return annotations.get();
    }

    /** Each has a name of its own. A part that is used several times has its views on its first use. */
    public List<SavedView> views() {
        return parts.isEmpty() ? List.of() : views.get();
    }

    /** False if the saved views are only cameras, which then leave the annotations as they are. */
    boolean viewsListAnnotations() {
        return views().stream().anyMatch(view -> !view.graphics().isEmpty() || view.section() != null);
    }

    public Optional<SavedView> view(String name) {
        return views().stream().filter(view -> view.name().equals(name)).findFirst();
    }

    private List<List<PlacedAnnotation>> placeAnnotations() {
        Map<Body, Map<String, ShapeIndex>> labels = new HashMap<>();
        List<List<PlacedAnnotation>> placed = new ArrayList<>();
        parts.forEach((part, uses) -> {
            for (Annotation annotation : part.annotations()) {
                placed.add(
                        uses.stream().map(use -> place(annotation, use, labels)).toList());
            }
        });
        return List.copyOf(placed);
    }

    private static PlacedAnnotation place(
            Annotation annotation, PlacedUse use, Map<Body, Map<String, ShapeIndex>> labels) {
        List<PlacedAnnotation.AnnotatedFeature> one = find(annotation.features(), use, labels);
        List<PlacedAnnotation.AnnotatedFeature> other = find(annotation.otherFeatures(), use, labels);
        List<Instance> owners = Stream.concat(one.stream(), other.stream())
                .map(PlacedAnnotation.AnnotatedFeature::instance)
                .distinct()
                .toList();
        // A tolerance of a limited area is often on a patch that the file hides, and must still show with its part.
        boolean onMaterial = owners.stream().anyMatch(Instance::isMaterial);
        return new PlacedAnnotation(
                annotation, use.use().part(), use.worldFromPart(), onMaterial ? owners : use.instances(), one, other);
    }

    /** A face of a component that an assembly uses twice could be either's, and so is left out. */
    private static List<PlacedAnnotation.AnnotatedFeature> find(
            Set<String> wanted, PlacedUse use, Map<Body, Map<String, ShapeIndex>> labels) {
        List<PlacedAnnotation.AnnotatedFeature> found = new ArrayList<>();
        for (String label : new TreeSet<>(wanted)) {
            List<PlacedAnnotation.AnnotatedFeature> candidates = new ArrayList<>();
            for (Instance instance : use.instances()) {
                ShapeIndex at =
                        labels.computeIfAbsent(instance.body(), Pmi::labelsOf).get(label);
                if (at != null) {
                    candidates.add(new PlacedAnnotation.AnnotatedFeature(instance, at.isEdge(), at.index()));
                }
            }
            if (candidates.size() == 1) {
                found.addAll(candidates);
            }
        }
        return found;
    }

    private static Map<String, ShapeIndex> labelsOf(Body body) {
        Map<String, ShapeIndex> labels = new HashMap<>();
        body.shape().ifPresent(shape -> {
            for (int i = 0; i < shape.faces().size(); i++) {
                labels.put(shape.faces().get(i).label(), new ShapeIndex(false, i));
            }
            for (int i = 0; i < shape.edges().size(); i++) {
                labels.put(shape.edges().get(i).label(), new ShapeIndex(true, i));
            }
        });
        return labels;
    }

    private List<SavedView> placeViews() {
        boolean ofSeveral =
                parts.keySet().stream().filter(part -> !part.views().isEmpty()).count() > 1;
        Map<String, SavedView> byName = new LinkedHashMap<>();
        for (List<PlacedUse> uses : parts.values()) {
            PlacedUse first = uses.get(0);
            for (PartPmi.StatedView stated : first.use().pmi().views()) {
                String name = Document.freeName(
                        (ofSeveral ? first.use().part() + ": " : "") + stated.name(), byName.keySet());
                try {
                    byName.put(name, SavedView.of(name, stated, first.worldFromPart(), first.instances()));
                } catch (RefusedException outOfRange) {
                    // Such a camera could show nothing.
                }
            }
        }
        return List.copyOf(byName.values());
    }

    /** Whether there are annotations, and their files state them all in inches. */
    public boolean isInInches() {
        return !parts.isEmpty() && parts.keySet().stream().allMatch(PartPmi::isInInches);
    }
}
