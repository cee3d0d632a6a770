package io.github.unhinge.move;

import io.github.unhinge.document.Unit;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds a dimension to the drawing. */
public record Measure(Measurement measurement) implements Move {
    static Measure parse(Arguments arguments) {
        Measurement.Kind kind = arguments.plain().first().keyword(Measurement.Kind.class);
        return new Measure(new Measurement(kind, arguments.plain().rest().vectors(kind.points())));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        List<Measurement> all = new ArrayList<>(state.inspection().measurements());
        all.add(measurement);
        return state.withInspection(state.inspection().withMeasurements(all));
    }

    @Override
    public String label(@Nullable Unit unit) {
        return "Measure " + measurement.label(unit);
    }

    @Override
    public String text() {
        return "measure " + Keywords.of(measurement.kind())
                + measurement.points().stream().map(MoveText::vector).collect(Collectors.joining());
    }
}
