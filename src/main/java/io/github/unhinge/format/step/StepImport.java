package io.github.unhinge.format.step;

import io.github.unhinge.document.Unit;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Encodings;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One load of a file with its linked files, which share its limits. Each file is read once, however often it is linked. */
final class StepImport {
    private static final int MAX_BYTES = 1 << 30;
    private static final int MAX_FILES = 10_000;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_NAMED = 8;
    private static final double READING_FRACTION = 0.1;

    /** Ends the whole load, where any other failure of a linked file loses only that file. */
    private static final class LimitException extends RuntimeException {
        LimitException(String cause) {
            super(cause, null, false, false);
        }
    }

    private final ModelInput top;
    private final StepReader.Unpacker unpacker;
    private final StepReader.AnnotationReader annotations;
    private final ImportResult result;
    private final StepBodies bodies;

    /** By their paths from the top file's folder. One that cannot be read is empty. */
    private final Map<String, Optional<StepAssembly>> linked = new HashMap<>();

    /** The paths of the files that are being read, each within the one before it. */
    private final Set<String> open = new HashSet<>();

    /** The linked files that cannot be read, by the cause. */
    private final Map<String, Set<String>> failures = new LinkedHashMap<>();

    private final List<StepEntity> shapes = new ArrayList<>();
    private long bytes;

    StepImport(
            ModelInput top,
            StepReader.Unpacker unpacker,
            StepReader.AnnotationReader annotations,
            ImportResult result) {
        this.annotations = annotations;
        this.unpacker = unpacker;
        this.top = top;
        this.result = result;
        this.bodies = new StepBodies(result);
    }

    void run() throws IOException {
        try {
            Prototype root = read(top, top, top.name(), "").root();
            reportFailures();
            if (bytes >= result.preview().minBytes()) {
                bodies.preview(root, result.preview().listener());
            }
            bodies.build(top.progress().ofRest(1));
            TreeBuilder.build(root, result);
            reportUnits();
        } catch (StepException | LimitException fault) {
            throw new BadFileException(String.valueOf(fault.getMessage()));
        }
    }

    /** {@code source} is what {@code stored} unpacks to. {@code prefix} precedes the places in its messages. */
    private StepAssembly read(ModelInput stored, ModelInput source, String path, String prefix) throws IOException {
        bytes += source.size();
        if (bytes > MAX_BYTES) {
            throw new LimitException(
                    "a STEP file may be at most 1 GiB" + (open.isEmpty() ? "" : ", with its linked files"));
        }
        StepText text;
        try (InputStream in =
                Encodings.asciiCompatible(source.open(source.progress().ofRest(READING_FRACTION)))) {
            text = new StepText(in.readNBytes(MAX_BYTES), prefix);
        }
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        int at = shapes.size();
        open.add(path);
        try {
            StepFile file = new StepFile(text, source.progress().ofRest(READING_FRACTION));
            StepAssembly assembly = new StepAssembly(file, bodies, paths -> link(stored, folder, paths), result);
            shapes.addAll(at, assembly.shapes());
            if (result.scope() == ImportScope.WHOLE) {
                assembly.readPmi(annotations);
            }
            return assembly;
        } finally {
            open.remove(path);
        }
    }

    private Optional<StepAssembly> link(ModelInput from, String folder, List<String> paths) {
        Progress.stopIfCancelled();
        String cause = "";
        for (String relative : paths) {
            String path = normalised(folder + relative);
            ModelInput source;
            try {
                source = from.beside(relative);
            } catch (IOException missing) {
                cause = BadFileException.causeOf(missing);
                continue;
            }
            if (open.contains(path)) {
                return fail(path, "it is linked from within itself");
            }
            if (!linked.containsKey(path)) {
                linked.put(path, Optional.empty());
                linked.put(path, readLinked(source, path));
            }
            return Objects.requireNonNull(linked.get(path));
        }
        return fail(
                paths.get(0).startsWith("/") || paths.get(0).contains(":")
                        ? paths.get(paths.size() - 1)
                        : folder + paths.get(0),
                cause);
    }

    private Optional<StepAssembly> readLinked(ModelInput source, String path) {
        if (linked.size() > MAX_FILES || open.size() > MAX_DEPTH) {
            throw new LimitException("its linked files pass the limit of " + NumberText.count(MAX_FILES, "file")
                    + ", or of " + MAX_DEPTH + " levels");
        }
        try {
            List<StepAssembly> read = new ArrayList<>();
            unpacker.open(source, result, model -> {
                if (!StepReader.beginsAsStep(model)) {
                    throw new BadFileException("it is not a STEP file");
                }
                read.add(read(source, model, path, Quote.of(path) + ", "));
            });
            return Optional.of(read.get(0));
        } catch (IOException failure) {
            return fail(path, BadFileException.causeOf(failure));
        } catch (StepException fault) {
            return fail(path, String.valueOf(fault.getMessage()).replace(Quote.of(path) + ", ", ""));
        }
    }

    private Optional<StepAssembly> fail(String path, String cause) {
        failures.computeIfAbsent(cause, first -> new LinkedHashSet<>()).add(path);
        return Optional.empty();
    }

    /** The first failure is a fault, so that a reload waits for a part that is being written. */
    private void reportFailures() {
        failures.entrySet().stream().limit(MAX_NAMED).forEach(failure -> {
            Set<String> paths = failure.getValue();
            String sentence = NumberText.noun(paths.size(), "the linked file") + " "
                    + paths.stream().limit(MAX_NAMED).map(Quote::of).collect(Collectors.joining(", "))
                    + NumberText.andMore(paths.size() - MAX_NAMED)
                    + " cannot be read: " + failure.getKey();
            if (result.isDamaged()) {
                result.warn(sentence);
            } else {
                result.fault(sentence);
            }
        });
        result.skip(
                failures.values().stream().skip(MAX_NAMED).mapToLong(Set::size).sum(), "linked file");
    }

    private void reportUnits() {
        List<StepEntity> stated =
                shapes.stream().filter(StepUnits::statesLength).toList();
        if (stated.isEmpty()) {
            result.warn("the file states no unit of length");
            return;
        }
        result.setUnit(Unit.MM);
        double size = StepUnits.of(stated.get(0)).millimetres();
        Stream.of(Unit.values())
                .filter(unit -> Math.abs(size / unit.millimetres() - 1) < 1e-6)
                .findFirst()
                .ifPresent(result::setAuthorsUnit);
        if (stated.size() < shapes.size()) {
            result.warn("some shapes state no unit of length, and are read in millimetres");
        }
    }

    private static String normalised(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
