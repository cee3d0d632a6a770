package io.github.unhinge.workspace;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.reader.CountingStream;
import io.github.unhinge.format.zip.ArchivePath;
import io.github.unhinge.format.zip.ZipArchive;
import io.github.unhinge.io.AtomicFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.io.OutputFiles;
import io.github.unhinge.task.Progress;
import io.github.unhinge.workspace.json.StoredModel;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import io.github.unhinge.workspace.json.WorkspaceWriter;
import io.github.unhinge.workspace.source.ModelLoader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * One file that holds a workspace with its models and pictures. It is a ZIP archive, and is read in place. Beside
 * the workspace, each model or picture has a folder of its own.
 */
public final class Pack {
    public static final String EXTENSION = "unhingez";

    private static final String WORKSPACE = "workspace." + WorkspaceFile.EXTENSION;

    /** The files to copy, by their names in the pack. */
    private final Map<String, Path> entries = new LinkedHashMap<>();

    /** The workspace's name in the pack. Paths are stored relative to its folder. */
    private final String workspaceEntry;

    /** The pack that is being written again, whose files keep their names; null for a new one. */
    private final @Nullable Path updated;

    /** The models that the updated pack's workspace names. */
    private List<StoredModel> formerModels = List.of();

    private int folders;

    private Pack(String workspaceEntry, @Nullable Path updated) {
        this.workspaceEntry = workspaceEntry;
        this.updated = updated;
    }

    public static boolean hasExtension(Path file) {
        return FileNames.hasExtension(file, EXTENSION);
    }

    /** The path of the workspace in a file, if that is a pack by its name, or by what it holds, as when it was zipped anew. */
    static Optional<Path> workspaceIn(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        return findWorkspace(file)
                .or(() -> Optional.of(WORKSPACE).filter(name -> hasExtension(file)))
                .map(name -> file.resolve(FileNames.path(name)));
    }

    private static Optional<String> findWorkspace(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(ZipArchive.SIGNATURE.length()), StandardCharsets.ISO_8859_1)
                    .equals(ZipArchive.SIGNATURE)) {
                return Optional.empty();
            }
            try (ZipArchive zip = new ZipArchive(file)) {
                return zip.find(WORKSPACE)
                        .or(() -> zip.names().stream()
                                .filter(name -> name.matches("[\\w -]+/" + Pattern.quote(WORKSPACE)))
                                .findFirst());
            }
        } catch (IOException leftToTheModelsReader) {
            return Optional.empty();
        }
    }

    /** Writes a pack, whole or not at all.  The models are packed as they are on the disk now. */
    public static void write(WorkspaceSnapshot snapshot, Path file, Progress progress) throws ModelException {
        try {
            OutputFiles.check(
                    file,
                    Stream.concat(
                                    snapshot.status().inputs().stream(),
                                    Stream.ofNullable(snapshot.status().file()))
                            .toList());
            AtomicFile.writeDurably(file, new Pack(WORKSPACE, null).contentFor(snapshot, progress));
        } catch (IOException failure) {
            throw new ModelException(FileNames.text(file), "cannot be written: " + IoErrorText.of(failure));
        }
    }

    /** A pack's contents with another workspace. The files in it stay, since open windows and workspaces refer to them. */
    static AtomicFile.Content updated(Path file, WorkspaceSnapshot snapshot) throws IOException, ModelException {
        try (ZipArchive zip = new ZipArchive(file)) {
            Pack pack = new Pack(findWorkspace(file).orElse(WORKSPACE), OutputFiles.target(file));
            zip.names().stream()
                    .filter(name -> !name.equals(pack.workspaceEntry))
                    .forEach(name -> pack.entries.put(name, file.resolve(FileNames.path(name))));
            pack.formerModels = WorkspaceFile.read(file.resolve(FileNames.path(pack.workspaceEntry)))
                    .models();
            return pack.contentFor(snapshot, Progress.UNWATCHED);
        }
    }

    private AtomicFile.Content contentFor(WorkspaceSnapshot snapshot, Progress progress)
            throws IOException, ModelException {
        List<StoredModel> models = new ArrayList<>();
        for (WorkspaceSnapshot.ModelUse use : snapshot.models()) {
            Path model = use.source().file();
            ModelLoader loader = use.loader();
            if (model == null) {
                models.add(use.stored(null));
            } else if (isInUpdated(model) && !canRead(model)) {
                successorOf(model, models.isEmpty()).ifPresent(models::add);
            } else {
                models.add(use.stored(loader == null ? add(model, Set.of()) : add(loader.file(), loader.filesRead())));
            }
        }
        List<Path> required =
                updated == null ? snapshot.current().state().backdrops().paths() : List.of();
        Map<Path, Path> pictures = new HashMap<>();
        for (Path picture : snapshot.picturePaths()) {
            boolean packed = required.contains(picture) || canRead(picture);
            pictures.put(picture, FileNames.path(packed ? add(picture, Set.of()) : namesakeOf(picture)));
        }
        WorkspaceWriter writer = new WorkspaceWriter(snapshot, models, path -> pictures.getOrDefault(path, path));
        return out -> writeTo(out, writer, progress);
    }

    private boolean isInUpdated(Path file) {
        return updated != null && OutputFiles.isSameFile(ArchivePath.fileOf(file), updated);
    }

    /** A pack that was replaced while it was open may hold a model elsewhere, or have another first model. */
    private Optional<StoredModel> successorOf(Path model, boolean first) {
        return formerModels.stream()
                .filter(each -> first || each.fileName().equals(FileNames.name(model)))
                .findFirst();
    }

    /** The path to store for a picture that cannot be read: that of a packed file of its name, if there is one. */
    private String namesakeOf(Path picture) {
        String name = "/" + FileNames.name(picture);
        return entries.keySet().stream()
                .filter(entry -> entry.startsWith(workspaceFolder()) && entry.endsWith(name))
                .findFirst()
                .filter(entry -> isInUpdated(picture))
                .map(entry -> entry.substring(workspaceFolder().length()))
                .orElse("missing" + name);
    }

    private static boolean canRead(Path file) {
        try {
            ArchivePath.open(file).close();
            return true;
        } catch (IOException missing) {
            return false;
        }
    }

    /** Adds a file with its side files, keeping their relative paths, and returns its path in the pack. */
    private String add(Path main, Set<Path> read) throws IOException, ModelException {
        Path own = main.toAbsolutePath().normalize();
        Path onDisk = ArchivePath.fileOf(own);
        if (isInUpdated(own)) {
            return ArchivePath.of(own)
                    .orElseThrow()
                    .entry()
                    .substring(workspaceFolder().length());
        }
        if (!Files.isRegularFile(onDisk)) {
            throw new ModelException(
                    FileNames.text(main), "it is no longer there; put it back, or remove it from the workspace");
        }
        List<Path> files = workspaceIn(onDisk).isPresent()
                ? folderInPack(onDisk, own)
                : Stream.concat(
                                Stream.of(onDisk),
                                read.stream().map(each -> each.toAbsolutePath().normalize()))
                        .filter(Files::isRegularFile)
                        .distinct()
                        .sorted()
                        .toList();
        Path common = Objects.requireNonNull(files.get(0).getParent());
        for (Path each : files) {
            while (!each.startsWith(common)) {
                common = Objects.requireNonNull(common.getParent());
            }
        }
        // A folder that is named after the file's path is used again by the next update, and takes no other's place.
        String folder = updated == null
                ? String.valueOf(++folders)
                : UUID.nameUUIDFromBytes(FileNames.text(own).getBytes(StandardCharsets.UTF_8))
                        .toString();
        for (Path each : files) {
            entries.put(workspaceFolder() + nameIn(folder, common.relativize(each)), each);
        }
        return nameIn(folder, common.relativize(own));
    }

    private String workspaceFolder() {
        return workspaceEntry.substring(0, workspaceEntry.lastIndexOf('/') + 1);
    }

    /** The files that share a folder of another pack with one of them. */
    private static List<Path> folderInPack(Path pack, Path own) throws IOException {
        String folder = FileNames.text(pack.relativize(own).getName(0)) + "/";
        try (ZipArchive zip = new ZipArchive(pack)) {
            List<Path> files = zip.names().stream()
                    .filter(name -> name.startsWith(folder))
                    .map(name -> pack.resolve(FileNames.path(name)))
                    .toList();
            return files.isEmpty() ? List.of(own) : files;
        }
    }

    private static String nameIn(String folder, Path relative) {
        return folder + "/" + FileNames.text(relative).replace(File.separatorChar, '/');
    }

    private void writeTo(OutputStream out, WorkspaceWriter writer, Progress progress) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry(workspaceEntry));
        writer.writeWhole(zip);
        int done = 0;
        for (Map.Entry<String, Path> entry : entries.entrySet()) {
            double share = (double) done++ / entries.size();
            zip.putNextEntry(new ZipEntry(entry.getKey()));
            try (InputStream in =
                    new CountingStream(ArchivePath.open(entry.getValue()), bytes -> progress.reach(share))) {
                in.transferTo(zip);
            }
        }
        zip.finish();
    }
}
