package io.github.unhinge.workspace;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.task.Failures;
import io.github.unhinge.text.Encodings;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.json.WorkspaceFormat;
import io.github.unhinge.workspace.json.WorkspaceReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Recognises and reads {@code .unhinge} files. {@link WorkspaceSave} writes them. */
public final class WorkspaceFile {
    public static final String EXTENSION = "unhinge";
    private static final int HEAD_BYTES = 100;

    private WorkspaceFile() {}

    public static boolean hasExtension(Path file) {
        return FileNames.hasExtension(file, EXTENSION);
    }

    /** Knows a workspace by its extension, or else by how it begins, so that a copy such as {@code job.bak} opens. */
    static boolean recognises(Path file) {
        if (hasExtension(file) || !Files.isRegularFile(file)) {
            return hasExtension(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(Encodings.asciiCompatible(in).readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            return head.replaceAll("\\s", "").startsWith("{\"format\":\"" + WorkspaceFormat.NAME + '"');
        } catch (IOException leftToTheModelsReader) {
            return false;
        }
    }

    static StoredWorkspace read(Path file) throws ModelException {
        return read(file, "");
    }

    /** Reads a sound workspace. For any other file, the message says the consequence before the cause. */
    static StoredWorkspace read(Path file, String consequence) throws ModelException {
        try {
            WorkspaceReader.ReadResult read =
                    WorkspaceReader.readWorkspace(file, stored -> ModelPaths.findPicture(file, stored));
            if (read.outcome() != WorkspaceReader.Outcome.WHOLE) {
                throw new ModelException(FileNames.text(file), consequence + read.fault());
            }
            return Objects.requireNonNull(read.workspace());
        } catch (IOException failure) {
            throw new ModelException(FileNames.text(file), consequence + IoErrorText.of(failure));
        } catch (OutOfMemoryError tooLarge) {
            throw new ModelException(FileNames.text(file), consequence + "it is " + Failures.tooLargeForMemory());
        }
    }
}
