package io.github.unhinge.cli;

import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import java.nio.file.Path;

/** How every command opens its model or its workspace. */
final class ModelOptions {
    private final Argument<Unit> unit;
    private final Argument<Path> modelInstead;

    ModelOptions(Usage usage) {
        unit = usage.option(
                "--unit",
                "mm|cm|m|in|ft",
                Unit.class,
                "What one unit of the file is, for formats that do not say. It changes no number.");
        modelInstead = usage.option(
                "--model", "MODEL", Path.class, "The model to open a workspace with, if its own has moved.");
    }

    /** Reads a model, or the one that a workspace names. */
    Model read(Path file, Terminal terminal) throws ModelException {
        return open(file, terminal).model();
    }

    /** Reads a model or a workspace, with its progress and its warnings as messages. */
    LoadedFile open(Path file, Terminal terminal) throws ModelException {
        LoadedFile opening;
        try (LoadMeter meter = new LoadMeter(terminal, FileNames.name(file), () -> System.nanoTime() / 1_000_000)) {
            opening = open(file, meter);
        } catch (MovedModelException moved) {
            throw refusal(moved);
        }
        warn(opening, file, terminal);
        return opening;
    }

    LoadedFile open(Path file, LoadObserver observer) throws ModelException, MovedModelException {
        return LoadedFile.of(file, modelInstead.orNull(), observer).stating(unit.orNull());
    }

    static void warn(LoadedFile opening, Path file, Terminal terminal) {
        opening.notices().forEach(terminal::say);
        opening.model().warnings().forEach(warning -> terminal.say(FileNames.text(file) + ": warning: " + warning));
    }

    static ModelException refusal(MovedModelException moved) {
        return new ModelException(
                FileNames.text(moved.workspace()),
                "its model is not at " + moved.model() + "; say where it is with --model");
    }
}
