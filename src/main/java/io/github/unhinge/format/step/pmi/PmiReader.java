package io.github.unhinge.format.step.pmi;

import static io.github.unhinge.format.step.pmi.PmiEntities.link;
import static io.github.unhinge.format.step.pmi.PmiEntities.linked;

import io.github.unhinge.document.FileCamera;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.pmi.Annotation;
import io.github.unhinge.document.pmi.AnnotationGraphic;
import io.github.unhinge.document.pmi.Meaning;
import io.github.unhinge.document.pmi.PartPmi;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.step.StepEntity;
import io.github.unhinge.format.step.StepFile;
import io.github.unhinge.format.step.StepUnits;
import io.github.unhinge.task.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins what a file's annotations mean, what they apply to and how they are drawn, for each of its products. */
public final class PmiReader {
    /** A file's inch is within this fraction of the true one. */
    private static final double SAME_UNIT = 1e-6;

    private final PmiEntities entities;
    private final LongUnaryOperator productOf;
    private final ShapeAspects aspects;
    private final DrawnAnnotations drawn;
    private final Map<Long, List<Annotation>> annotations = new LinkedHashMap<>();
    private final Map<Long, List<PartPmi.StatedView>> views = new LinkedHashMap<>();

    /** The occurrences that belong to a dimension, a tolerance or a datum. */
    private final Set<Long> explained = new HashSet<>();

    private PmiReader(StepFile file, LongUnaryOperator productOf, StepUnits units) {
        this.productOf = productOf;
        entities = new PmiEntities(file);
        aspects = new ShapeAspects(entities);
        drawn = new DrawnAnnotations(entities, units);
    }

    /** A {@link StepReader.AnnotationReader}. What cannot be read is counted in a warning. */
    public static Map<Long, PartPmi> read(
            StepFile file, LongUnaryOperator productOf, StepUnits units, ImportResult result) {
        if (file.types().stream().noneMatch(PmiReader::isPmi)) {
            return Map.of();
        }
        PmiReader reader = new PmiReader(file, productOf, units);
        reader.addDimensions();
        reader.addTolerances();
        reader.addDatums();
        reader.addRemarks();
        reader.addViews(result);
        reader.entities.report(result);
        boolean inInches = reader.isInInches();
        Map<Long, PartPmi> parts = new HashMap<>();
        Stream.concat(reader.annotations.keySet().stream(), reader.views.keySet().stream())
                .forEach(product -> parts.put(
                        product,
                        new PartPmi(
                                linked(reader.annotations, product),
                                withoutRepeats(linked(reader.views, product)),
                                inInches)));
        return parts;
    }

    /** It goes by the values of the dimensions and the magnitudes of the tolerances. */
    private boolean isInInches() {
        List<Double> sizes = new ArrayList<>();
        // A fault has been counted with its annotation, and is not counted again.
        PmiEntities again = new PmiEntities(entities.file);
        again.each(
                each -> each.own("REPRESENTATION", 0).entities(1).stream()
                        .filter(StatedMeasure::isMeasure)
                        .forEach(value -> StatedMeasure.lengthUnitOf(value).ifPresent(sizes::add)),
                "SHAPE_DIMENSION_REPRESENTATION");
        again.each(
                each -> ToleranceReader.common(each)
                        .find(2)
                        .flatMap(StatedMeasure::lengthUnitOf)
                        .ifPresent(sizes::add),
                entities.types(ToleranceReader::isType));
        return 2
                        * sizes.stream()
                                .filter(size -> Math.abs(size / Unit.IN.millimetres() - 1) < SAME_UNIT)
                                .count()
                > sizes.size();
    }

    /** Some writers save each view twice: with its annotations, and as a bare camera. */
    private static List<PartPmi.StatedView> withoutRepeats(List<PartPmi.StatedView> views) {
        Set<PartPmi.StatedView> distinct = new LinkedHashSet<>(views);
        for (PartPmi.StatedView view : views) {
            if (!view.graphics().isEmpty()) {
                distinct.remove(
                        new PartPmi.StatedView(view.name(), view.frame(), view.fov(), view.section(), Set.of()));
            }
        }
        return List.copyOf(distinct);
    }

    private static boolean isPmi(String type) {
        return DimensionReader.isType(type)
                || ToleranceReader.isType(type)
                || DrawnAnnotations.isOccurrence(type)
                || CameraReader.isType(type)
                || type.equals("DRAUGHTING_CALLOUT")
                || type.equals("DATUM");
    }

    private void addDimensions() {
        DimensionReader dimensions = new DimensionReader(entities);
        entities.each(
                each -> {
                    List<Long> ends = ShapeAspects.endsOf(each);
                    add(
                            dimensions.read(each),
                            ends.subList(0, 1),
                            ends.subList(1, ends.size()),
                            drawn.drawing(each.number()));
                },
                entities.types(DimensionReader::isType));
    }

    private void addTolerances() {
        ToleranceReader tolerances = new ToleranceReader(entities);
        entities.each(
                each -> add(
                        tolerances.read(each),
                        ShapeAspects.endsOf(ToleranceReader.common(each).entity(3)),
                        List.of(),
                        drawn.drawing(each.number())),
                entities.types(ToleranceReader::isType));
    }

    private void addDatums() {
        entities.each(this::addTarget, "DATUM_TARGET", "PLACED_DATUM_TARGET_FEATURE");
        // A feature's tolerances are associated with it too, and are not its datum's symbol.
        Set<Long> taken = Set.copyOf(explained);
        entities.each(
                datum -> {
                    List<Long> own = new ArrayList<>(List.of(datum.number()));
                    own.addAll(aspects.datumLinks(datum.number()));
                    List<Long> all = own.stream()
                            .flatMap(each -> drawn.drawing(each).stream())
                            .toList();
                    List<Long> symbols =
                            all.stream().filter(each -> !taken.contains(each)).toList();
                    add(
                            new Meaning.DatumLetter(ToleranceReader.letterOf(datum)),
                            own,
                            List.of(),
                            symbols.isEmpty() ? all : symbols);
                },
                "DATUM");
    }

    private void addTarget(StepEntity target) {
        String number = target.own("DATUM_TARGET", 4).text(0);
        String letter = aspects.datumLinks(target.number()).stream()
                .flatMap(datum -> entities.file.find(datum).stream())
                .map(ToleranceReader::letterOf)
                .findFirst()
                .orElse("");
        add(
                new Meaning.DatumTarget(
                        number.startsWith(letter) ? number : letter + number,
                        target.own("SHAPE_ASPECT", 0).text(1)),
                List.of(target.number()),
                List.of(),
                drawn.drawing(target.number()));
    }

    private void add(Meaning meaning, List<Long> features, List<Long> others, List<Long> occurrences) {
        String name = occurrences.stream()
                .flatMap(each -> Stream.ofNullable(drawn.occurrences().get(each)))
                .map(DrawnAnnotations.DrawnOccurrence::name)
                .findFirst()
                .orElse("");
        link(
                annotations,
                productOf.applyAsLong(aspects.productOf(features.get(0))),
                new Annotation(
                        name,
                        meaning,
                        aspects.featuresOf(features),
                        aspects.featuresOf(others),
                        drawn.graphicsOf(occurrences)));
        explained.addAll(occurrences);
    }

    /** Each callout that has no values to read is an annotation of its own. */
    private void addRemarks() {
        Map<Long, List<Long>> callouts = new LinkedHashMap<>();
        drawn.occurrences().forEach((number, occurrence) -> {
            if (!explained.contains(number)) {
                link(callouts, occurrence.callout(), number);
            }
        });
        Lazy<Map<Long, List<Long>>> properties = new Lazy<>(this::readProperties);
        callouts.forEach((callout, own) -> entities.read(callout, any -> addRemark(own, properties)));
    }

    private void addRemark(List<Long> occurrences, Lazy<Map<Long, List<Long>>> properties) {
        DrawnAnnotations.DrawnOccurrence first =
                Objects.requireNonNull(drawn.occurrences().get(occurrences.get(0)));
        List<Long> subjects = occurrences.stream()
                .flatMap(each -> drawn.subjectsOf(each).stream())
                .distinct()
                .toList();
        List<AnnotationGraphic> graphics = drawn.graphicsOf(occurrences);
        Stream<String> stated = subjects.stream()
                .flatMap(each -> entities.file.findSound(each).stream())
                .filter(subject -> subject.is("PROPERTY_DEFINITION"))
                .flatMap(property -> linked(properties.get(), property.number()).stream())
                .flatMap(each -> entities.file.findSound(each).stream())
                .flatMap(representation -> representation.entities(1).stream())
                .filter(item -> item.is("DESCRIPTIVE_REPRESENTATION_ITEM"))
                .map(item -> item.text(1));
        Stream<String> lettered =
                graphics.stream().flatMap(each -> each.texts().stream()).map(AnnotationGraphic.Lettering::text);
        String words = NoteText.plain(Stream.concat(stated, lettered).collect(Collectors.joining(" ")));
        long product = subjects.stream()
                .map(aspects::productOf)
                .filter(each -> each != ShapeAspects.UNKNOWN)
                .findFirst()
                .orElse(first.shape());
        link(
                annotations,
                productOf.applyAsLong(product),
                new Annotation(
                        first.name(),
                        new Meaning.Remark(first.kind().isEmpty() ? "note" : PmiEntities.words(first.kind()), words),
                        aspects.featuresOf(subjects),
                        Set.of(),
                        graphics));
    }

    /** The representations of each property, among them the words of notes. */
    private Map<Long, List<Long>> readProperties() {
        Map<Long, List<Long>> representations = new HashMap<>();
        entities.each(
                each -> link(representations, each.reference(0), each.reference(1)),
                "PROPERTY_DEFINITION_REPRESENTATION");
        return representations;
    }

    private void addViews(ImportResult result) {
        Map<AnnotationGraphic, Long> owners = new HashMap<>();
        annotations.forEach((product, own) ->
                own.forEach(each -> each.graphics().forEach(graphic -> owners.put(graphic, product))));
        Set<Long> seen = new HashSet<>();
        // A camera may also be listed, with all the others, in the model that holds every annotation.
        List<DrawnAnnotations.DraughtingModel> models = new ArrayList<>(drawn.models());
        models.sort(Comparator.comparing(model -> model.cameras().size()));
        for (DrawnAnnotations.DraughtingModel model : models) {
            Set<AnnotationGraphic> graphics = Set.copyOf(drawn.graphicsOf(model.occurrences()));
            long product = model.shape() != ShapeAspects.UNKNOWN
                    ? productOf.applyAsLong(model.shape())
                    : graphics.stream()
                            .flatMap(each -> Stream.ofNullable(owners.get(each)))
                            .min(Comparator.naturalOrder())
                            .orElseGet(() -> productOf.applyAsLong(ShapeAspects.UNKNOWN));
            for (long camera : model.cameras()) {
                if (!seen.add(camera)) {
                    continue;
                }
                if (seen.size() > FileCamera.MAX_IN_A_FILE) {
                    result.skip("saved view");
                } else {
                    entities.read(
                            camera,
                            each -> link(
                                    views,
                                    product,
                                    CameraReader.read(each, model.name(), model.units(), graphics, result)));
                }
            }
        }
    }
}
