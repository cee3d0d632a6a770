package io.github.unhinge.inspect.measure;

import io.github.unhinge.document.PlacedAnnotation;
import io.github.unhinge.document.Pmi;
import io.github.unhinge.document.Units;
import io.github.unhinge.document.pmi.GeometricTolerance;
import io.github.unhinge.document.pmi.Meaning;
import io.github.unhinge.document.pmi.StatedDimension;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file states of a measured face or pair of faces.
 *
 * @param dimension the one that gives the measured value its tolerance
 * @param others the sizes, geometric tolerances and datums of a single face
 */
public record StatedTolerances(@Nullable PlacedAnnotation dimension, List<PlacedAnnotation> others) {
    public static final StatedTolerances NONE = new StatedTolerances(null, List.of());

    /** {@code diameter} is null unless that was measured. A rim has all that is stated of its cylinder. */
    public static StatedTolerances of(PlacedFeature feature, @Nullable Double diameter, Pmi pmi) {
        PlacedFeature wall = feature.rimmedWall().orElse(feature);
        Stream<PlacedAnnotation> frames = Stream.of(wall, feature)
                .flatMap(each -> FeatureAnnotations.on(each, pmi).stream())
                .filter(each ->
                        each.meaning() instanceof GeometricTolerance || each.meaning() instanceof Meaning.DatumLetter);
        Stream<PlacedAnnotation> sizes =
                Stream.concat(sizesOfCylinder(wall, pmi), FeatureAnnotations.sizesOn(feature, diameter, pmi));
        return new StatedTolerances(
                diameter == null
                        ? null
                        : FeatureAnnotations.sizeOf(feature, diameter, pmi)
                                .filter(StatedTolerances::hasValue)
                                .orElse(null),
                Stream.concat(sizes, frames).distinct().toList());
    }

    /** Those on the face and on its rims; none if it is no cylinder. */
    private static Stream<PlacedAnnotation> sizesOfCylinder(PlacedFeature wall, Pmi pmi) {
        if (wall.feature().kind() != FeatureGeometry.Kind.CYLINDER) {
            return Stream.empty();
        }
        double diameter = 2 * wall.feature().geometry().radius();
        return Stream.concat(Stream.of(wall), wall.neighbours().stream())
                .flatMap(each -> FeatureAnnotations.sizesOn(each, diameter, pmi));
    }

    public static StatedTolerances between(
            PlacedFeature one, PlacedFeature other, double value, boolean isAngle, Pmi pmi) {
        return new StatedTolerances(
                FeatureAnnotations.dimensionBetween(one, other, value, isAngle, pmi)
                        .filter(StatedTolerances::hasValue)
                        .orElse(null),
                List.of());
    }

    /** The dimension first, with its own nominal value, which may differ from the model's. */
    public List<String> texts(Units units) {
        return Stream.concat(Stream.ofNullable(dimension), others.stream())
                .map(each -> each.text(units))
                .distinct()
                .toList();
    }

    /** The first of the {@link #texts}, with a count of the others; empty if there are none. */
    public String brief(Units units) {
        List<String> all = texts(units);
        return all.isEmpty() ? "" : all.get(0) + NumberText.andMore(all.size() - 1);
    }

    private static boolean hasValue(PlacedAnnotation annotation) {
        return annotation.meaning() instanceof StatedDimension stated && stated.hasValue();
    }
}
