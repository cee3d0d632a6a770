package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.PartFilter;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is cut, measured or hidden. */
public record Inspection(@Nullable Plane section, List<Measurement> measurements, PartFilter parts) {
    public static final Inspection NONE = new Inspection(null, List.of(), PartFilter.ALL);

    public Inspection {
        measurements = List.copyOf(measurements);
        if (section != null && !(section.point().maxAbs() <= MeshBuilder.LARGEST_COORDINATE)) {
            throw new RefusedException("the section must be within ±1e100");
        }
    }

    public Inspection withSection(@Nullable Plane plane) {
        return new Inspection(plane, measurements, parts);
    }

    public Inspection withMeasurements(List<Measurement> changed) {
        return new Inspection(section, changed, parts);
    }

    public Inspection withParts(PartFilter changed) {
        return new Inspection(section, measurements, changed);
    }

    /**
     * The shown parts of a mesh, and their section. The first call computes them, which takes a while for a large mesh.
     */
    public VisibleGeometry visibleGeometry(Mesh whole) {
        Mesh shown = whole.only(parts);
        return new VisibleGeometry(shown, section == null ? null : Section.of(shown, section));
    }
}
