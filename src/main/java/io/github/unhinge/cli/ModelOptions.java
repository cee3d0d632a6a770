package io.github.unhinge.cli;

import io.github.unhinge.document.Unit;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How every command loads its model or its workspace. */
class ModelOptions {
    @Option(
            names = "--unit",
            paramLabel = "mm|cm|m|in|ft",
            description = "What one unit of the file is, for formats that do not say. It changes no number.")
    private @Nullable Unit unit;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The model to open a workspace with, if its own has moved.")
    private @Nullable Path modelInstead;

    /** Loads a model or a workspace, and prints its progress and its warnings. */
    LoadedFile load(Path file, Terminal terminal) throws ModelException {
        LoadedFile loaded;
        try (LoadMeter meter = new LoadMeter(terminal, FileNames.name(file), () -> System.nanoTime() / 1_000_000)) {
            loaded = load(file, meter);
        } catch (MovedModelException moved) {
            throw refusal(moved);
        }
        printWarnings(loaded, file, terminal);
        return loaded;
    }

    LoadedFile load(Path file, LoadObserver observer) throws ModelException, MovedModelException {
        return LoadedFile.of(file, modelInstead, observer).stating(unit);
    }

    static void printWarnings(LoadedFile loaded, Path file, Terminal terminal) {
        loaded.notices().forEach(terminal::printMessage);
        loaded.model()
                .warnings()
                .forEach(warning -> terminal.printMessage(FileNames.text(file) + ": warning: " + warning));
    }

    static ModelException refusal(MovedModelException moved) {
        return new ModelException(
                FileNames.text(moved.workspace()),
                "its model is not at " + moved.model() + "; say where it is with --model");
    }
}
