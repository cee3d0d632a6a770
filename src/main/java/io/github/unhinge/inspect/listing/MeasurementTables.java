package io.github.unhinge.inspect.listing;

import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.hole.StandardDrills;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.measure.MeasurementSubject;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a state's measurements and of its notes. */
public final class MeasurementTables {
    /**
     * A measurement or a note.
     *
     * @param index among all of both, which is one less than the number that moves know it by
     * @param result null while it is being worked out
     */
    public record MeasurementRow(
            int index, Measurement measurement, @Nullable MeasurementResult result) {}

    private MeasurementTables() {}

    public static ResultTable ofMeasurements(List<MeasurementRow> rows) {
        return ResultTable.of(
                rows.size(),
                List.of(
                        List.of(numbering(rows)),
                        ResultColumn.ofText(
                                        "Name",
                                        row -> rows.get(row).measurement().name())
                                .ifUsedIn(rows.size()),
                        List.of(ResultColumn.of(
                                "Value", null, row -> valueOf(rows.get(row).result()))),
                        ResultColumn.ofPhrases("Tolerance", row -> units -> toleranceOf(rows.get(row), units))
                                .when(rows.stream()
                                        .anyMatch(row ->
                                                !row.measurement().tolerance().isNone())),
                        ResultColumn.ofPhrases(
                                        "Stated", row -> units -> String.join(";  ", statedOf(rows.get(row), units)))
                                .when(rows.stream()
                                        .anyMatch(row ->
                                                !statedOf(row, Units.NONE).isEmpty())),
                        List.of(ResultColumn.ofPhrases(
                                "Of", row -> units -> detailOf(rows.get(row).result(), units))),
                        part(rows, 0),
                        part(rows, 1),
                        part(rows, 2),
                        lengths("Greatest", rows, result -> Optional.ofNullable(result.maximum()))));
    }

    /** A part that is only the rounding of the whole reads 0. */
    private static List<ResultColumn> part(List<MeasurementRow> rows, int axis) {
        return lengths(
                "Δ" + "xyz".charAt(axis),
                rows,
                result -> result.parts().map(delta -> delta.get(axis) < 1e-6 * result.value() ? 0 : delta.get(axis)));
    }

    private static List<ResultColumn> lengths(
            String name, List<MeasurementRow> rows, Function<MeasurementResult, Optional<Double>> length) {
        return ResultColumn.of(
                        name,
                        Cell.Amount.Kind.LENGTH,
                        row -> Optional.ofNullable(rows.get(row).result())
                                .flatMap(result -> length.apply(result)
                                        .<Cell>map(value -> new Cell.Amount(
                                                Cell.Amount.Kind.LENGTH, value, result.lengthError(), "")))
                                .orElse(Cell.EMPTY))
                .ifUsedIn(rows.size());
    }

    public static ResultTable ofNotes(List<MeasurementRow> rows) {
        return ResultTable.of(
                rows.size(),
                List.of(
                        List.of(
                                numbering(rows),
                                ResultColumn.ofText(
                                        "Note",
                                        row -> rows.get(row).measurement().name())),
                        ResultColumn.ofText(
                                        "Remark", row -> remarkOn(rows.get(row).result()))
                                .ifUsedIn(rows.size())));
    }

    private static ResultColumn numbering(List<MeasurementRow> rows) {
        return ResultColumn.numbering(row -> rows.get(row).index() + 1);
    }

    private static String toleranceOf(MeasurementRow row, Units units) {
        MeasurementResult result = row.result();
        return result == null ? "" : row.measurement().tolerance().text(result.quantity(), units);
    }

    private static List<String> statedOf(MeasurementRow row, Units units) {
        MeasurementResult result = row.result();
        return result == null ? List.of() : result.stated().texts(units);
    }

    private static String remarkOn(@Nullable MeasurementResult note) {
        return note == null || note.quantity() == MeasurementResult.Quantity.NOTE
                ? ""
                : note.subject().text();
    }

    private static Cell valueOf(@Nullable MeasurementResult result) {
        if (result == null) {
            return Cell.of("measuring…");
        }
        double value = result.value();
        double error = result.error();
        return switch (result.quantity()) {
            case LENGTH -> new Cell.Amount(Cell.Amount.Kind.LENGTH, value, error, "").fitted(error);
            case DIAMETER ->
                new Cell.Amount(
                                Cell.Amount.Kind.LENGTH,
                                value,
                                result.hole() == null
                                        ? error
                                        : 2 * result.hole().error(),
                                "Ø ")
                        .fitted(error);
            case RADIUS -> new Cell.Amount(Cell.Amount.Kind.LENGTH, value / 2, error / 2, "R ").fitted(error);
            case AREA -> new Cell.Amount(Cell.Amount.Kind.AREA, value, error, "").fitted(error);
            case ANGLE -> new Cell.Amount(Cell.Amount.Kind.ANGLE, value, error, "").fitted(error);
            case NOTE, STALE, FAILED -> Cell.of(result.label(Units.NONE));
        };
    }

    /** It names a diameter or a radius, since a CSV has the bare number. */
    private static String detailOf(@Nullable MeasurementResult result, Units units) {
        if (result == null) {
            return "";
        }
        Drilling hole = result.hole();
        return Stream.of(
                        result.quantity() == MeasurementResult.Quantity.DIAMETER
                                ? "diameter"
                                : result.quantity() == MeasurementResult.Quantity.RADIUS ? "radius" : "",
                        result.subject() instanceof MeasurementSubject.OfPoints points ? points.text() : "",
                        result.detail(units),
                        hole == null ? "" : HoleText.detailsOfBore(hole, result.value(), units),
                        hole == null || result.value() > hole.diameter() + hole.margin()
                                ? ""
                                : StandardDrills.hint(hole, units.model()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
