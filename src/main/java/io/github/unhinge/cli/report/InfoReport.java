package io.github.unhinge.cli.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.ElementCounts;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Part;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.extent.LeastBox;
import io.github.unhinge.text.Keywords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of {@code info}. Its counts and bounds are those of the material. The solids and CAD faces are there only for
 * exact shapes, and the annotations only for PMI.
 */
public record InfoReport(
        String format,
        long vertices,
        long faces,
        long edges,
        Box bounds,
        Vec3 orientedSize,
        @Nullable String unit,
        String up,
        List<PartReport> parts,
        List<String> warnings,
        List<NodeReport> tree,
        List<String> cameras,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long solids,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long cadFaces,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer annotations) {

    public record PartReport(String name, long faces) {}

    /** A node's faces and bounds cover the material in and below it, or all its instances if none is material. */
    record NodeReport(String name, String path, long faces, Box bounds, boolean hidden, List<NodeReport> children) {
        public static NodeReport of(Part part, Assembly assembly) {
            List<Instance> all = assembly.instancesOf(part);
            List<Instance> material = all.stream().filter(Instance::isMaterial).toList();
            List<Instance> counted = material.isEmpty() ? all : material;
            List<NodeReport> children = new ArrayList<>();
            for (Part child : part.children()) {
                children.add(of(child, assembly));
            }
            return new NodeReport(
                    part.name(),
                    part.path(),
                    Assembly.facesOf(counted),
                    Assembly.boxOf(counted),
                    all.stream().noneMatch(Instance::isShownAtFirst),
                    children);
        }
    }

    public static InfoReport of(Document document) {
        Assembly assembly = document.assembly();
        ElementCounts counts = ElementCounts.of(assembly.material());
        List<ExactShape> shapes = assembly.material().stream()
                .flatMap(each -> each.body().shape().stream())
                .toList();
        return new InfoReport(
                document.models().isEmpty() ? "" : document.models().get(0).format(),
                counts.vertices(),
                assembly.faceCount(),
                counts.edges(),
                assembly.bounds().box(),
                LeastBox.sidesOf(assembly.material()),
                document.unit() == null ? null : document.unit().symbol(),
                Keywords.of(document.up()),
                assembly.index().byPartName().entrySet().stream()
                        .map(part -> new PartReport(part.getKey(), Assembly.facesOf(part.getValue())))
                        .toList(),
                document.warnings(),
                assembly.tops().stream()
                        .map(top -> NodeReport.of(top, assembly))
                        .toList(),
                document.cameras().stream().map(Document.NamedCamera::name).toList(),
                shapes.isEmpty()
                        ? null
                        : shapes.stream().filter(ExactShape::solid).count(),
                shapes.isEmpty() ? null : ExactShape.faceCount(shapes.stream()),
                assembly.pmi().hasAnnotations() ? assembly.pmi().annotationCount() : null);
    }
}
