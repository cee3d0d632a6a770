package io.github.unhinge.workspace;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.AtomicFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import io.github.unhinge.text.Encodings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Reads and saves {@code .unhinge} files. */
public final class WorkspaceFile {
    public static final String EXTENSION = "unhinge";

    private static final int HEAD = 100;

    private WorkspaceFile() {}

    public static boolean hasExtension(Path file) {
        return FileNames.name(file).toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /**
     * Saves whole or not at all. A file that is there is replaced only if it is empty, or a workspace that can be read.
     *
     * @throws ModelException with the cause, if nothing was saved
     */
    public static void save(Snapshot snapshot, Path file) throws ModelException {
        try {
            if (snapshot.origin().isStream()) {
                throw new IOException("the model came through a pipe, where it cannot be found again");
            }
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                checkReplaceable(file);
            }
            Path model = snapshot.origin().file();
            String modelFile = model == null ? null : pathFrom(folderOf(file), model);
            AtomicFile.writeDurably(file, out -> DocumentWriter.writeWhole(out, snapshot, modelFile));
        } catch (IOException failure) {
            throw new ModelException(FileNames.text(file), "cannot be written: " + IoCause.of(failure));
        }
    }

    /** By its extension, or else by how it begins, as a backup copy would be. */
    static boolean recognises(Path file) {
        if (hasExtension(file) || !Files.isRegularFile(file)) {
            return hasExtension(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(Encodings.narrowed(in).readNBytes(HEAD), StandardCharsets.ISO_8859_1);
            return head.stripLeading().startsWith("{")
                    && head.replaceAll("\\s", "").startsWith("{\"format\":\"" + DocumentWriter.FORMAT + '"');
        } catch (IOException leftToTheModelsReader) {
            return false;
        }
    }

    static Contents read(Path file) throws ModelException {
        try {
            DocumentReader reader = DocumentReader.read(file, false);
            if (reader.outcome() != DocumentReader.Outcome.WHOLE) {
                throw new ModelException(FileNames.text(file), reader.fault());
            }
            return reader.contents().orElseThrow();
        } catch (IOException failure) {
            throw new ModelException(FileNames.text(file), IoCause.of(failure));
        } catch (OutOfMemoryError tooLarge) {
            throw new ModelException(FileNames.text(file), "too little memory to read it; give Java more with -Xmx");
        }
    }

    /** Where the model is that a workspace names. A path that was typed on Windows serves too. */
    static Path findModel(Path workspace, String written) throws MovedModelException {
        try {
            for (String path : List.of(written, written.replace('\\', '/'))) {
                Path model = folderOf(workspace).resolve(FileNames.path(path));
                if (Files.isRegularFile(model)) {
                    return Origin.inRealFolder(model);
                }
            }
        } catch (IOException | InvalidPathException noSuchPlace) {
            // That is as good as moved.
        }
        throw new MovedModelException(workspace, written);
    }

    private static void checkReplaceable(Path file) throws IOException, ModelException {
        DocumentReader reader = DocumentReader.read(file, false);
        if (reader.outcome() != DocumentReader.Outcome.WHOLE) {
            throw new ModelException(
                    FileNames.text(file), "is left as it is, so save under another name: " + reader.fault());
        }
    }

    private static Path folderOf(Path file) throws IOException {
        return Objects.requireNonNull((Files.exists(file) ? file.toRealPath() : Origin.inRealFolder(file)).getParent());
    }

    /** With forward slashes on every system. Only a model on another drive keeps its absolute path. */
    private static String pathFrom(Path folder, Path model) {
        Path path = Objects.equals(folder.getRoot(), model.getRoot()) ? folder.relativize(model) : model;
        return FileNames.text(path).replace(File.separatorChar, '/');
    }
}
