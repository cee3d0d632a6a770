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
import io.github.unhinge.workspace.source.OpenModels;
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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * One file that holds a workspace with its models and pictures. It is a ZIP archive, and is read in place. Beside
 * the workspace, each model or picture has a numbered folder.
 */
public final class Pack {
    public static final String EXTENSION = "unhingez";

    private static final String WORKSPACE = "workspace." + WorkspaceFile.EXTENSION;

    /** The files to copy, by their names in the pack. */
    private final Map<String, Path> entries = new LinkedHashMap<>();

    private int folders;

    private Pack() {}

    public static boolean hasExtension(Path file) {
        return FileNames.name(file).toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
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

    /** Writes a pack, whole or not at all. The models are the snapshot's, and are packed as they are on the disk now. */
    public static void write(WorkspaceSnapshot snapshot, OpenModels open, Path file, Progress progress)
            throws ModelException {
        try {
            OutputFiles.check(
                    file,
                    Stream.concat(
                                    snapshot.status().inputs().stream(),
                                    Stream.ofNullable(snapshot.status().file()))
                            .toList());
            Pack pack = new Pack();
            List<StoredModel> models = new ArrayList<>();
            for (int i = 0; i < snapshot.models().size(); i++) {
                ModelLoader loader = i < open.all().size() ? open.all().get(i).loader() : null;
                models.add(snapshot.models()
                        .get(i)
                        .stored(loader == null ? null : pack.add(loader.file(), loader.filesRead())));
            }
            Map<Path, Path> pictures = new HashMap<>();
            for (Path picture : snapshot.display().backdrops().paths()) {
                pictures.put(picture, FileNames.path(pack.add(picture, Set.of())));
            }
            WorkspaceSnapshot stored = snapshot.withPicturePaths(path -> pictures.getOrDefault(path, path));
            AtomicFile.write(file, out -> pack.writeTo(out, stored, models, progress));
        } catch (IOException failure) {
            throw new ModelException(FileNames.text(file), "cannot be written: " + IoErrorText.of(failure));
        }
    }

    /** Adds a file with its side files, as they lie to each other, and returns its path in the pack. */
    private String add(Path main, Set<Path> read) throws IOException, ModelException {
        Path own = main.toAbsolutePath().normalize();
        Path onDisk = ArchivePath.fileOf(own);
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
        folders++;
        for (Path each : files) {
            entries.put(nameOf(common.relativize(each)), each);
        }
        return nameOf(common.relativize(own));
    }

    /** The files that share a numbered folder of another pack with one of them. */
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

    private String nameOf(Path relative) {
        return folders + "/" + FileNames.text(relative).replace(File.separatorChar, '/');
    }

    private void writeTo(OutputStream out, WorkspaceSnapshot snapshot, List<StoredModel> models, Progress progress)
            throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry(WORKSPACE));
        WorkspaceWriter.writeWhole(zip, snapshot, models);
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
