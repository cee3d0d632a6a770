package io.github.unhinge.cli;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.model.Model;
import io.github.unhinge.model.Unit;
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

    /** Reads a model, and writes its warnings as messages. */
    Model read(Path file, Terminal terminal) throws ModelException {
        Model model = ModelFile.read(file).assuming(unit);
        model.warnings().forEach(warning -> terminal.say(file + ": warning: " + warning));
        return model;
    }
}
