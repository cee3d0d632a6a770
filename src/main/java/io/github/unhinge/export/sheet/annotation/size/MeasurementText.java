package io.github.unhinge.export.sheet.annotation.size;

import io.github.unhinge.document.Units;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.render.scene.Scene;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one measurement for a dimension line, a leader or the list of notes. */
public record MeasurementText(
        Scene scene,
        Measurement measurement,
        MeasurementResult result,
        HoleSizes.@Nullable MeasuredCallout callout,
        @Nullable Chamfer chamfer,
        Units units) {
    /** The most characters of a name on a dimension line. */
    private static final int MAX_NAME = 24;

    /** With more named measurements than this, long names would force the sheet to a smaller scale. */
    private static final int FEW_NAMES = 6;

    private static final int MAX_NAME_IN_CROWD = 12;

    public String value() {
        if (callout != null) {
            return callout.text();
        }
        String value = DimensionText.of(measurement, result, units);
        if (chamfer == null) {
            return value;
        }
        // A tolerance belongs to what was measured: a cone's whole angle, or a flat face's area.
        return chamfer.text(units)
                + (chamfer.radius() > 0 && measurement.tolerance().isNone() ? "" : " (" + value + ")");
    }

    /** The one line on a dimension. A long name goes in a note instead, whose number {@code addNote} returns. */
    public AnnotationText onLine(ToIntFunction<String> addNote) {
        boolean isLong = measurement.name().length() > longestName()
                || !result.stated().others().isEmpty();
        return AnnotationText.of(
                isLong
                        ? value() + " (note " + addNote.applyAsInt(listed()) + ")"
                        : MeasurementResult.named(measurement.name(), value()),
                AnnotationText.DIMENSION_SIZE);
    }

    private int longestName() {
        long named = scene.state().inspection().measurements().stream()
                .filter(each -> !each.isNote() && !each.name().isEmpty())
                .count();
        return named > FEW_NAMES ? MAX_NAME_IN_CROWD : MAX_NAME;
    }

    public List<String> paragraphs() {
        return paragraphs(List.of());
    }

    /** The text on a leader, with some remarks after the value. */
    public List<String> paragraphs(List<String> remarks) {
        return Stream.of(
                        AnnotationText.operations(MeasurementResult.named(measurement.name(), value())),
                        remarks,
                        DimensionText.frames(result, units))
                .flatMap(List::stream)
                .toList();
    }

    /** Its entry in the list of notes, which also says what was measured, since no dimension shows that. */
    public String listed() {
        if (result.quantity() == MeasurementResult.Quantity.NOTE) {
            return measurement.name();
        }
        if (!result.hasValue()) {
            return (measurement.isNote() ? measurement.name() : result.label(measurement.name(), units)) + " ("
                    + result.subject().text() + ")";
        }

        Drilling hole = result.hole();
        String value =
                value() + (hole == null || HoleGroup.isReversible(hole) ? "" : "; " + HoleText.approach(hole, units));
        String parts = result.dimension() instanceof Dimension.Linear line
                        && line.delta().maxAbs() < (1 - 1e-9) * result.value()
                ? IntStream.range(0, 3)
                        .mapToObj(axis -> "Δ" + "xyz".charAt(axis) + " "
                                + units.component(Math.abs(line.delta().get(axis)), result.value(), result.error()))
                        .collect(Collectors.joining(", ", " (", ")"))
                : "";
        String subject = chamfer != null
                ? "chamfer "
                : DimensionText.namesSubject(result) ? "" : result.subject().text() + " ";
        return Stream.concat(
                        Stream.of(MeasurementResult.named(measurement.name(), subject + value + parts)),
                        DimensionText.frames(result, units).stream())
                .collect(Collectors.joining("; "));
    }
}
