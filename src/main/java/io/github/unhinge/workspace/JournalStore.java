package io.github.unhinge.workspace;

import io.github.unhinge.io.AtomicFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The histories that the window keeps without being asked: a folder for each model, with a journal for each window that
 * has had it open. No two windows write one file, so none needs a lock.
 */
public final class JournalStore {
    private static final long MOST_BYTES = 256L << 20;
    private static final int MOST_MODELS = 500;

    /** Windows that resume nothing would else add journals without end. */
    private static final int MOST_JOURNALS = 4;

    private static final String SUFFIX = ".journal";

    private record Stored(Path path, long bytes, FileTime used) {}

    private final Path root;
    private final long mostBytes;
    private final int mostModels;

    JournalStore(Path root, long mostBytes, int mostModels) {
        this.root = root;
        this.mostBytes = mostBytes;
        this.mostModels = mostModels;
    }

    /** The store in the platform's folder for application state. */
    public static JournalStore usual() {
        return new JournalStore(Settings.usualStateFolder().resolve("histories"), MOST_BYTES, MOST_MODELS);
    }

    public Path folder() {
        return root;
    }

    /** A new journal for a workspace, as it is when it has just been opened. This does not touch the disk. */
    public Journal journalFor(Workspace workspace) {
        boolean nothingNew = workspace.file() == null
                ? workspace.resumed().sizes().isEmpty()
                        && workspace.history().entries().size() == 1
                        && workspace.namedViews().all().isEmpty()
                : !workspace.isModified();
        return new Journal(this, workspace.resumed(), nothingNew ? workspace.snapshot() : null);
    }

    RecoveredHistory read(Origin origin) {
        try {
            Optional<Path> folder = folderOf(origin).filter(Files::isDirectory);
            return folder.isEmpty() ? RecoveredHistory.NOTHING : RecoveredHistory.read(journalsIn(folder.get()));
        } catch (IOException failure) {
            return new RecoveredHistory(
                    null,
                    Map.of(),
                    Set.of(),
                    List.of("The kept history cannot be read. " + FileNames.text(root) + ": " + IoCause.of(failure)));
        }
    }

    /** Writes a whole snapshot to a new journal, unless its model could not be told from another. */
    Optional<Path> begin(Snapshot snapshot, RecoveredHistory replaced) throws IOException {
        Path folder = folderOf(snapshot.origin()).orElse(null);
        if (folder == null) {
            return Optional.empty();
        }
        Files.createDirectories(folder);
        List<Path> journals = journalsIn(folder).stream()
                .filter(journal -> !replaced.sizes().containsKey(journal))
                .toList();
        if (journals.size() >= MOST_JOURNALS) {
            RecoveredHistory kept = RecoveredHistory.read(journals);
            Contents merged = kept.contents();
            if (merged != null) {
                Path folded = write(
                        folder, Snapshot.of(snapshot.origin(), merged.unit(), merged.display(), merged.history()));
                // It must count as older than the journal that follows, however coarse the disk's clock.
                Files.setLastModifiedTime(
                        folded,
                        FileTime.fromMillis(Files.getLastModifiedTime(folded).toMillis() - 2000));
                kept.retire();
            }
        }
        return Optional.of(write(folder, snapshot));
    }

    /** Drops whole models, least recently used first, until the store is within bounds. That of this journal stays. */
    void prune(Path journal) throws IOException {
        List<Stored> models = new ArrayList<>();
        for (Stored folder : list(root)) {
            if (FileNames.name(folder.path()).matches("[0-9a-f]{32}")
                    && Files.isDirectory(folder.path(), LinkOption.NOFOLLOW_LINKS)) {
                List<Stored> files = list(folder.path());
                FileTime used = files.isEmpty()
                        ? folder.used()
                        : files.get(files.size() - 1).used();
                models.add(new Stored(
                        folder.path(), files.stream().mapToLong(Stored::bytes).sum(), used));
            }
        }
        models.sort(Comparator.comparing(Stored::used));
        long bytes = models.stream().mapToLong(Stored::bytes).sum();
        int count = models.size();
        for (Stored model : models) {
            if ((bytes > mostBytes || count > mostModels) && !journal.startsWith(model.path())) {
                drop(model.path());
                bytes -= model.bytes();
                count--;
            }
        }
    }

    private static void drop(Path folder) throws IOException {
        for (Stored file : list(folder)) {
            Files.deleteIfExists(file.path());
        }
        try {
            Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException inUse) {
            // Another window has just begun a journal there.
        }
    }

    private static Path write(Path folder, Snapshot snapshot) throws IOException {
        Path journal =
                folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
        AtomicFile.writeDurably(journal, out -> DocumentWriter.writeWhole(out, snapshot, Journal.modelFile(snapshot)));
        return journal;
    }

    private Optional<Path> folderOf(Origin origin) {
        return origin.identity()
                .map(identity -> root.resolve(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .replace("-", "")));
    }

    private static List<Path> journalsIn(Path folder) throws IOException {
        return list(folder).stream()
                .map(Stored::path)
                .filter(path -> path.toString().endsWith(SUFFIX))
                .toList();
    }

    /** Oldest first. Another window may remove any of it meanwhile. */
    private static List<Stored> list(Path folder) throws IOException {
        List<Stored> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
            for (Path path : paths) {
                try {
                    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                    found.add(new Stored(path, attributes.size(), attributes.lastModifiedTime()));
                } catch (NoSuchFileException removed) {
                    // It takes no room.
                }
            }
        } catch (NoSuchFileException removed) {
            return List.of();
        }
        found.sort(Comparator.comparing(Stored::used));
        return found;
    }
}
