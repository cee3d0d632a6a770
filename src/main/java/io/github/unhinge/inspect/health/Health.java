package io.github.unhinge.inspect.health;

import io.github.unhinge.document.Instance;
import io.github.unhinge.document.ModelPurpose;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether some parts are valid solids, and where they are not. Only material counts.
 *
 * @param shells groups of faces that are joined by edges
 * @param holes loops of boundary edges
 * @param flippedEdges edges along which both faces run the same way
 * @param volume the sum of the solids', which is negative if all are inside out; null unless all enclose space, which one with a non-manifold edge may
 * @param exact whether the area and the volume are integrals over exact surfaces, and not sums over facets
 * @param invertedShells solids that are inside out
 * @param closedCracks edges that were joined across rounding, which are no defect
 * @param warnings why a figure may not be what it seems, a sentence each
 */
public record Health(
        boolean watertight,
        long shells,
        long boundaryEdges,
        long holes,
        long nonManifoldEdges,
        long flippedEdges,
        long degenerateFaces,
        long duplicateFaces,
        double area,
        @Nullable Double volume,
        boolean exact,
        List<Defect> defects,
        int invertedShells,
        long closedCracks,
        List<BodyHealth> bodies,
        List<String> warnings) {

    /** One instance, or several whose faces close a solid together, under the path of the part that holds them. */
    public record BodyHealth(
            String path,
            boolean watertight,
            double area,
            @Nullable Double volume) {}

    public static Health of(List<Instance> instances, Solids solids) {
        return new HealthCheck(instances, solids).health();
    }

    /** What it all comes to, in a sentence. */
    public String verdict(ModelPurpose purpose) {
        if (volume == null || !watertight || invertedShells > 0) {
            return purpose == ModelPurpose.ASSET ? verdictOnAsset() : "Not sound: a slicer may misread it.";
        }
        if (bodies.size() > 1) {
            return NumberText.count(bodies.size())
                    + (defects.isEmpty() ? " sound solids." : " closed solids, with some bad faces.");
        }
        return defects.isEmpty() ? "A sound solid." : "A closed solid, with some bad faces.";
    }

    /** An asset may be open by design, so only its other defects count against it. */
    private String verdictOnAsset() {
        List<String> faults = Stream.of(
                        nonManifoldEdges > 0 ? "non-manifold edges" : "",
                        flippedEdges > 0 || invertedShells > 0 ? "reversed faces" : "",
                        degenerateFaces > 0 ? "degenerate faces" : "",
                        duplicateFaces > 0 ? "duplicate faces" : "")
                .filter(fault -> !fault.isEmpty())
                .toList();
        return (boundaryEdges > 0 ? "An open surface" : "A closed surface")
                + (faults.isEmpty() ? ", with no bad faces." : ", with " + String.join(" and ", faults) + ".");
    }
}
