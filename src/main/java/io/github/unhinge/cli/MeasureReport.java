package io.github.unhinge.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.text.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code measure}. A pick that hit nothing is null. */
record MeasureReport(
        List<MeasurementReport> measurements,
        @Nullable SectionReport section,
        List<@Nullable PickReport> picks,
        List<String> warnings) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record MeasurementReport(
            String kind,
            double value,
            @Nullable Vec3 delta,
            @Nullable Vec3 centre) {
        static MeasurementReport of(Measurement measurement) {
            return new MeasurementReport(
                    Keywords.of(measurement.kind()),
                    measurement.value(),
                    measurement.kind() == Measurement.Kind.DISTANCE ? measurement.delta() : null,
                    measurement.kind() == Measurement.Kind.CIRCLE ? measurement.centre() : null);
        }
    }

    record SectionReport(
            Vec3 point, Vec3 normal, double length, double area, int closed, int open, List<String> warnings) {
        static SectionReport of(Section section) {
            return new SectionReport(
                    section.plane().point(),
                    section.plane().normal(),
                    section.length(),
                    section.area(),
                    section.closedCount(),
                    section.openCount(),
                    section.warnings());
        }
    }

    record PickReport(
            String kind, Vec3 point, String part, @Nullable String path) {
        static PickReport of(Pick pick) {
            return new PickReport(
                    Keywords.of(pick.kind()),
                    pick.point(),
                    pick.part(),
                    pick.instance() == null ? null : pick.instance().part().path());
        }
    }

    static MeasureReport of(List<Measurement> measurements, VisibleGeometry visible, List<Optional<Pick>> picks) {
        Section section = visible.section();
        List<String> warnings = new ArrayList<>(section == null ? List.of() : section.warnings());
        if (visible.isExploded()) {
            warnings.add("the view is exploded; these figures are of the assembled model");
        }
        List<@Nullable PickReport> picked = new ArrayList<>();
        picks.forEach(pick -> picked.add(pick.map(PickReport::of).orElse(null)));
        return new MeasureReport(
                measurements.stream().map(MeasurementReport::of).toList(),
                section == null ? null : SectionReport.of(section),
                picked,
                warnings);
    }
}
