package io.github.unhinge.format.step;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.document.Body;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Builds a file's bodies on all cores, with progress and Cancel, and reports what is missing from them. */
final class StepBodies {
    private StepBodies() {}

    static void build(
            List<Map.Entry<StepItem, Prototype>> items, StepColours colours, Progress progress, ImportResult result)
            throws IOException {

        int faces = items.isEmpty() ? 0 : items.get(0).getKey().entity().file().count("ADVANCED_FACE");

        // Each face is counted as it is read, and again as it is meshed.
        Progress steps = progress.between(0, 0.99).inSteps(2L * faces + 1);
        List<StepItem.BuiltItem> outcomes =
                Parallel.map(items, 1 << 14, item -> item.getKey().build(colours, result.quality(), steps));
        for (int i = 0; i < items.size(); i++) {
            outcomes.get(i).body().ifPresent(items.get(i).getValue()::setBody);
        }
        report(outcomes, result);
    }

    private static void report(List<StepItem.BuiltItem> outcomes, ImportResult result) throws BadFileException {
        List<ExactShape> shapes = outcomes.stream()
                .flatMap(outcome -> outcome.body().flatMap(Body::shape).stream())
                .toList();
        List<StepException> faults =
                outcomes.stream().flatMap(outcome -> outcome.faults().stream()).toList();
        if (!faults.isEmpty()
                && faults.size()
                        >= shapes.stream()
                                .mapToLong(shape -> shape.faces().isEmpty()
                                        ? shape.edges().size()
                                        : shape.faces().size())
                                .sum()) {
            throw new BadFileException(String.valueOf(faults.get(0).getMessage()));
        }
        for (StepItem.BuiltItem outcome : outcomes) {
            outcome.faults().forEach(fault -> result.fault(String.valueOf(fault.getMessage())));
            result.lose(
                    outcome.body().isEmpty()
                            ? Math.min(1, outcome.faults().size())
                            : outcome.faults().size(),
                    outcome.body().isEmpty() ? "part" : "face");
        }
        long unmeshed =
                shapes.stream().mapToLong(shape -> shape.unmeshed().size()).sum();
        if (unmeshed > 0) {
            result.warn(NumberText.count(unmeshed, "face")
                    + " could not be meshed, and only the edges are shown; the health check lists where");
        }
    }
}
