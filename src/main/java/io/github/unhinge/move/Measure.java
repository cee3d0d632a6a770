package io.github.unhinge.move;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Adds a dimension to the drawing. */
public record Measure(Measurement measurement) implements Move {
    static Measure parse(Arguments arguments) {
        Measurement.Kind kind = arguments.plain().first().keyword(Measurement.Kind.class);
        return new Measure(new Measurement(kind, arguments.plain().rest().vectors(kind.points())));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        List<Measurement> all = new ArrayList<>(state.inspection().measurements());
        all.add(measurement);
        return state.withInspection(state.inspection().withMeasurements(all));
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Measure " + measurement.label(units);
    }

    @Override
    public String text() {
        return "measure " + Keywords.of(measurement.kind())
                + measurement.points().stream().map(MoveText::vector).collect(Collectors.joining());
    }
}
