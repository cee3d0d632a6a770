package io.github.unhinge.cli.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.measure.MeasurementSolver;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.text.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code measure}. A pick that hit nothing is null. */
public record MeasureReport(
        List<MeasurementReport> measurements,
        @Nullable SectionReport section,
        List<@Nullable PickReport> picks,
        List<String> warnings) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record MeasurementReport(
            String kind,
            @Nullable Double value,
            @Nullable Vec3 delta,
            @Nullable Vec3 centre,
            @Nullable Double minimum,
            @Nullable Double maximum,
            @Nullable Double axisDistance,
            @Nullable String quantity,
            @Nullable Double error,
            @Nullable String name,
            @Nullable Boolean stale,
            @Nullable Boolean overlap,
            @Nullable Integer edges,
            @Nullable Boolean closed,
            @Nullable List<String> stated) {
        public static MeasurementReport of(Measurement measurement, MeasurementResult result) {
            boolean ofFeatures = measurement.kind().isOfFeatures() && result.hasValue();
            MeasurementResult.Quantity quantity = result.quantity() == MeasurementResult.Quantity.RADIUS
                    ? MeasurementResult.Quantity.DIAMETER
                    : result.quantity();
            List<String> stated = result.stated().texts(Units.NONE);
            return new MeasurementReport(
                    Keywords.of(measurement.kind()),
                    result.hasValue() ? result.value() : null,
                    result.dimension() instanceof Dimension.Linear line ? line.delta() : null,
                    result.dimension() instanceof Dimension.Radial circle ? circle.centre() : null,
                    result.minimum(),
                    result.maximum(),
                    result.axisDistance(),
                    ofFeatures ? Keywords.of(quantity) : null,
                    ofFeatures ? result.error() : null,
                    measurement.name().isEmpty() ? null : measurement.name(),
                    quantity == MeasurementResult.Quantity.STALE ? true : null,
                    result.clearance() == MeasurementResult.Clearance.INTERFERENCE ? true : null,
                    result.dimension() instanceof Dimension.Chain loop ? loop.edgeCount() : null,
                    result.dimension() instanceof Dimension.Chain loop ? loop.isClosed() : null,
                    stated.isEmpty() ? null : stated);
        }
    }

    record SectionReport(
            Vec3 point, Vec3 normal, double length, double area, int closed, int open, List<String> warnings) {
        public static SectionReport of(Section section) {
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
        public static PickReport of(Pick pick) {
            return new PickReport(
                    Keywords.of(pick.kind()),
                    pick.point(),
                    pick.part(),
                    pick.instance() == null ? null : pick.instance().part().path());
        }
    }

    public static MeasureReport of(
            List<Measurement> measurements,
            MeasurementSolver solver,
            VisibleGeometry visible,
            List<Optional<Pick>> picks) {
        Section section = visible.section();
        List<String> warnings = new ArrayList<>(section == null ? List.of() : section.warnings());
        if (visible.isExploded()) {
            warnings.add("the view is exploded; these figures refer to the assembled model");
        }
        for (int i = 0; i < measurements.size(); i++) {
            if (solver.isStale(measurements.get(i))) {
                warnings.add("measurement " + (i + 1) + " is stale: the model has changed where it was taken");
            }
        }
        List<@Nullable PickReport> picked = new ArrayList<>();
        picks.forEach(pick -> picked.add(pick.map(PickReport::of).orElse(null)));
        return new MeasureReport(
                measurements.stream()
                        .map(each -> MeasurementReport.of(each, solver.read(each)))
                        .toList(),
                section == null ? null : SectionReport.of(section),
                picked,
                warnings);
    }
}
