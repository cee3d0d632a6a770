package io.github.unhinge.workspace;

import io.github.unhinge.format.zip.ArchivePath;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.OutputFiles;
import io.github.unhinge.workspace.source.ModelSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Converts between a model's place on the disk and the path that a workspace file stores for it. */
final class ModelPaths {
    private ModelPaths() {}

    /** The path to store: relative, with forward slashes on every system. Only one on another drive stays absolute. */
    static String relativize(Path workspace, Path model) throws IOException {
        Path folder = folderOf(workspace);
        Path path = Objects.equals(folder.getRoot(), model.getRoot()) ? folder.relativize(model) : model;
        return FileNames.text(path).replace(File.separatorChar, '/');
    }

    /** The file at a stored path, if there is one. A path that was typed on Windows serves too. */
    static Optional<Path> resolve(Path workspace, String written) {
        return find(workspace, written).or(() -> find(workspace, written.replace('\\', '/')));
    }

    /** The file in the workspace's own folder that has the name at the end of a stored path, if there is one. */
    static Optional<Path> findBeside(Path workspace, String written) {
        return find(workspace, FileNames.nameIn(written));
    }

    /** Where a picture is: at its stored path, or else beside the workspace. One that is at neither keeps its path. */
    static Path findPicture(Path workspace, Path stored) {
        String written = FileNames.text(stored);
        return resolve(workspace, written)
                .or(() -> findBeside(workspace, written))
                .orElseGet(() -> ArchivePath.of(workspace).isPresent()
                        ? workspace.resolveSibling("missing picture")
                        : workspace.toAbsolutePath().resolveSibling(stored).normalize());
    }

    /** Where a stored path leads, whether or not a file is there. One in a pack, which may be anyone's, cannot lead out of it. */
    static Path expected(Path workspace, String written) throws IOException {
        Path folder = folderOf(workspace);
        Path file = folder.resolve(FileNames.path(written));
        if (ArchivePath.of(workspace).isPresent() && !file.normalize().startsWith(folder)) {
            throw new IOException("it leads out of the pack");
        }
        return file;
    }

    private static Optional<Path> find(Path workspace, String path) {
        try {
            return Optional.of(expected(workspace, path))
                    .filter(file -> Files.isRegularFile(ArchivePath.fileOf(file)))
                    .map(model -> ModelSource.of(model).file());
        } catch (IOException | InvalidPathException noSuchPlace) {
            return Optional.empty();
        }
    }

    private static Path folderOf(Path workspace) throws IOException {
        Path pack = ArchivePath.fileOf(workspace);
        return pack.equals(workspace)
                ? Objects.requireNonNull(OutputFiles.target(workspace).getParent())
                : OutputFiles.target(pack).resolve(pack.relativize(workspace)).resolveSibling("");
    }
}
