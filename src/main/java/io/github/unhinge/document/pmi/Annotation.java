package io.github.unhinge.document.pmi;

import java.util.List;
import java.util.Set;

/**
 * One dimension, tolerance, datum or note of a part.
 *
 * @param name what the file calls it, which may be empty
 * @param features the labels of the faces and edges that it applies to
 * @param otherFeatures for a dimension between two features, those at its other end
 * @param graphics how the file draws it, if it does; several annotations may share one
 */
public record Annotation(
        String name,
        Meaning meaning,
        Set<String> features,
        Set<String> otherFeatures,
        List<AnnotationGraphic> graphics) {
    public Annotation {
        features = Set.copyOf(features);
        otherFeatures = Set.copyOf(otherFeatures);
        graphics = List.copyOf(graphics);
    }
}
