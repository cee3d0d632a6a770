package io.github.unhinge.move;

import io.github.unhinge.document.Unit;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.ViewState;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a dimension to the drawing. */
public record Measure(Measurement measurement) implements Move {
    static Measure parse(Arguments arguments) {
        Measurement.Kind kind = arguments.plain().first().keyword(Measurement.Kind.class);
        return new Measure(new Measurement(kind, arguments.plain().rest().vectors(kind.points())));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        Inspection inspection = state.inspection();
        return state.withInspection(
                inspection.withMeasurements(Stream.concat(inspection.measurements().stream(), Stream.of(measurement))
                        .toList()));
    }

    @Override
    public String name() {
        return "Measure";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return "Measure " + measurement.label(unit);
    }

    @Override
    public String text() {
        MoveText text = new MoveText("measure").word(Keywords.of(measurement.kind()));
        measurement.points().forEach(text::vector);
        return text.toString();
    }
}
