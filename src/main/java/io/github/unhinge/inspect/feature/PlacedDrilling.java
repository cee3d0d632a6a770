package io.github.unhinge.inspect.feature;

import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.Comparator;
import java.util.List;

/**
 * A drilling of an instance, in the assembled model.
 *
 * @param faces its walls, and the cones and blends at their ends
 */
public record PlacedDrilling(Drilling drilling, List<PlacedFeature> faces) {
    public Instance instance() {
        return faces.get(0).instance();
    }

    /** Of its cylindrical faces, the one whose diameter is nearest to a given one. A knife edge has only its cone. */
    public PlacedFeature wall(double diameter) {
        return faces.stream()
                .filter(face -> face.feature().kind() == FeatureGeometry.Kind.CYLINDER)
                .min(Comparator.comparingDouble(
                        face -> Math.abs(2 * face.feature().geometry().radius() - diameter)))
                .orElse(faces.get(0));
    }
}
