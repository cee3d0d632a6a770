package io.github.unhinge.workspace.journal;

import io.github.unhinge.io.AppFolders;
import io.github.unhinge.io.AtomicFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.workspace.json.Migration;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import io.github.unhinge.workspace.json.WorkspaceWriter;
import io.github.unhinge.workspace.source.ModelSource;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The histories that the window keeps without being asked: a folder for each model, with a journal for each window that
 * has had it open. No two windows write one file, so none needs a lock.
 */
public final class JournalStore {
    private static final long MAX_BYTES = 256L << 20;
    private static final int MAX_MODELS = 500;

    /** At this many, a model's journals are merged, since windows that resume nothing would add them without end. */
    private static final int MAX_JOURNALS = 4;

    private record DiskUsage(Path path, long bytes, FileTime lastUsed) {}

    private final Path root;
    private final long maxBytes;
    private final int maxModels;
    private final Migration migration;

    JournalStore(Path root, long maxBytes, int maxModels) {
        this(root, maxBytes, maxModels, Migration.NONE);
    }

    private JournalStore(Path root, long maxBytes, int maxModels, Migration migration) {
        this.migration = migration;
        this.root = root;
        this.maxBytes = maxBytes;
        this.maxModels = maxModels;
    }

    public JournalStore(Path root) {
        this(root, MAX_BYTES, MAX_MODELS);
    }

    /** The store in the platform's folder for application state. This does not touch the disk. */
    public static JournalStore usual() {
        return new JournalStore(AppFolders.usual().state().resolve("histories"));
    }

    /** This store, with each older journal that it reads migrated before it is merged with others. */
    public JournalStore with(Migration other) {
        return new JournalStore(root, maxBytes, maxModels, other);
    }

    public Path folder() {
        return root;
    }

    /** All that has been kept for a model, in any workspace or none. */
    public RecoveredHistory read(ModelSource model) {
        return read(model, JournalNames::isJournal, false);
    }

    /** What windows have left unsaved in one workspace file of a model. */
    public RecoveredHistory readUnsaved(ModelSource model, Path workspaceFile) {
        String mark = JournalNames.markFor(workspaceFile);
        return read(model, file -> JournalNames.hasMark(file, mark), true);
    }

    /** All that has been kept for a pack. Release 2 filed that under the first model in the pack, if there is one. */
    public RecoveredHistory readPack(Path pack, @Nullable ModelSource packedModel) {
        try {
            List<Path> journals = new ArrayList<>();
            if (packedModel != null) {
                journals.addAll(filesOf(packedModel, file -> JournalNames.hasMark(file, "")));
            }
            journals.addAll(filesOf(ModelSource.of(pack), JournalNames::isJournal));
            return RecoveredHistory.read(journals, migration, true);
        } catch (IOException failure) {
            return unreadable(failure);
        }
    }

    /** Writes a whole snapshot to a new journal, and returns its path. */
    Path begin(WorkspaceSnapshot snapshot, String mark, RecoveredHistory replaced) throws IOException {
        Files.createDirectories(folderOf(snapshot.journalKey()));
        List<Path> others =
                filesOf(snapshot.journalKey(), file -> JournalNames.isJournal(file) && !replaced.includes(file));
        if (others.size() >= MAX_JOURNALS) {
            compact(snapshot, RecoveredHistory.read(others, snapshot.status().migration(), false));
        }
        return write(snapshot.journalKey(), mark, Journal.writerOf(snapshot));
    }

    /** Drops whole models, least recently used first, until the store is within bounds. This journal's model stays. */
    void prune(Path journal) throws IOException {
        List<DiskUsage> models = new ArrayList<>();
        for (DiskUsage folder : list(root)) {
            if (JournalNames.isModelFolder(folder.path())) {
                List<DiskUsage> files = list(folder.path());
                DiskUsage newest = files.isEmpty() ? folder : files.get(files.size() - 1);
                models.add(new DiskUsage(folder.path(), totalBytes(files), newest.lastUsed()));
            }
        }
        models.sort(Comparator.comparing(DiskUsage::lastUsed));
        long bytes = totalBytes(models);
        int count = models.size();
        for (DiskUsage model : models) {
            if ((bytes > maxBytes || count > maxModels) && !journal.startsWith(model.path())) {
                deleteFolder(model.path());
                bytes -= model.bytes();
                count--;
            }
        }
    }

    /** Replaces some journals of the same folder as a snapshot's by one. */
    private void compact(WorkspaceSnapshot sibling, RecoveredHistory recovered) throws IOException {
        StoredWorkspace merged = recovered.merged();
        if (merged != null) {
            WorkspaceSnapshot snapshot = WorkspaceSnapshot.of(
                    sibling.models(), merged.display(), merged.history(), WorkspaceSnapshot.FileStatus.NONE);
            Path journal = write(
                    sibling.journalKey(), "", new WorkspaceWriter(snapshot, merged.models(), UnaryOperator.identity()));
            // It must count as older than the journal that follows, however coarse the disk's clock.
            Files.setLastModifiedTime(
                    journal,
                    FileTime.fromMillis(Files.getLastModifiedTime(journal).toMillis() - 2000));
            recovered.retire();
        }
    }

    private Path write(ModelSource key, String mark, WorkspaceWriter writer) throws IOException {
        Path journal = JournalNames.newJournal(folderOf(key), mark);
        AtomicFile.writeDurably(journal, writer::writeWhole);
        return journal;
    }

    private RecoveredHistory read(ModelSource model, Predicate<Path> wanted, boolean forWorkspaceFile) {
        try {
            return RecoveredHistory.read(filesOf(model, wanted), migration, forWorkspaceFile);
        } catch (IOException failure) {
            return unreadable(failure);
        }
    }

    private RecoveredHistory unreadable(IOException failure) {
        String warning =
                "The autosaved history cannot be read. " + FileNames.text(root) + ": " + IoErrorText.of(failure);
        return new RecoveredHistory(null, List.of(), List.of(warning), false);
    }

    private Path folderOf(ModelSource model) {
        return root.resolve(JournalNames.modelFolder(model));
    }

    private List<Path> filesOf(ModelSource model, Predicate<Path> wanted) throws IOException {
        Path folder = folderOf(model);
        return Files.isDirectory(folder)
                ? list(folder).stream().map(DiskUsage::path).filter(wanted).toList()
                : List.of();
    }

    private static long totalBytes(List<DiskUsage> files) {
        return files.stream().mapToLong(DiskUsage::bytes).sum();
    }

    private static void deleteFolder(Path folder) throws IOException {
        for (DiskUsage file : list(folder)) {
            Files.deleteIfExists(file.path());
        }
        try {
            Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException inUse) {
            // Another window has just begun a journal there.
        }
    }

    /** Lists a folder, oldest first. Another window may remove any of it meanwhile. */
    private static List<DiskUsage> list(Path folder) throws IOException {
        List<DiskUsage> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
            for (Path path : paths) {
                try {
                    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                    found.add(new DiskUsage(path, attributes.size(), attributes.lastModifiedTime()));
                } catch (NoSuchFileException removed) {
                    // A file that has just been removed takes no room.
                }
            }
        } catch (NoSuchFileException removed) {
            return List.of();
        }
        found.sort(Comparator.comparing(DiskUsage::lastUsed));
        return found;
    }
}
