package io.github.unhinge.cli;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.model.Model;
import io.github.unhinge.model.Unit;
import io.github.unhinge.text.FileNames;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How every command opens its model. */
final class ModelOptions {
    @Option(
            names = "--unit",
            paramLabel = "mm|cm|m|in|ft",
            description = "What one unit of the file is, for formats that do not say. It changes no number.")
    private @Nullable Unit unit;

    /** Reads a model, with its progress and its warnings as messages. */
    Model read(Path file, Terminal terminal) throws ModelException {
        Model model;
        try (LoadMeter meter = new LoadMeter(terminal, FileNames.name(file), () -> System.nanoTime() / 1_000_000)) {
            model = ModelFile.read(file, meter);
        }
        return accept(model, file, terminal);
    }

    /** Gives a model that was just read its unit, and writes its warnings as messages. */
    Model accept(Model model, Path file, Terminal terminal) {
        model.warnings().forEach(warning -> terminal.say(FileNames.text(file) + ": warning: " + warning));
        return model.assuming(unit);
    }
}
