package io.github.unhinge.format.step;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.document.Body;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.LoadProgress;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/** Builds a file's bodies on all cores, with progress and Cancel, and reports what is missing from them. */
final class StepBodies {
    private StepBodies() {}

    static void build(
            List<Map.Entry<StepItem, Prototype>> items, StepColours colours, LoadProgress progress, ImportResult result)
            throws IOException {
        Thread loader = Thread.currentThread();
        int faces = items.isEmpty() ? 0 : items.get(0).getKey().entity().file().count("ADVANCED_FACE");
        AtomicLong steps = new AtomicLong();
        // Each face is counted as it is read, and again as it is meshed.
        Runnable checkpoint = () -> {
            long done = steps.incrementAndGet();
            if (loader.isInterrupted()) {
                throw new CancellationException();
            }
            if (Thread.currentThread().equals(loader)) {
                progress.report(Math.min(0.99, done / (2.0 * faces + 1)));
            }
        };
        List<StepItem.BuiltItem> outcomes;
        try {
            outcomes = Parallel.map(items, 1 << 14, item -> item.getKey().build(colours, result.quality(), checkpoint));
        } catch (CancellationException cancelled) {
            throw new InterruptedIOException("cancelled");
        }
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
