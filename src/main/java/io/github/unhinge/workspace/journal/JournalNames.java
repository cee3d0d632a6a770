package io.github.unhinge.workspace.journal;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.OutputFiles;
import io.github.unhinge.workspace.source.ModelSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names in the journal store. A journal is {@code ID.journal}, or {@code ID.unsaved-KEY.journal} while it holds work
 * that the workspace file with that key lacks. The mark is in the name so that it is found without reading any journal,
 * and can be removed from one whose last line a kill has cut off. Once such a journal has been merged into
 * the model's history, it gains {@code .merged} and stays only to be offered when that workspace file is opened.
 */
final class JournalNames {
    private static final String SUFFIX = ".journal";
    private static final String MERGED = ".merged";
    private static final Pattern MARK = Pattern.compile("\\.unsaved-[0-9a-f]{32}");

    private JournalNames() {}

    static String modelFolder(ModelSource source) {
        return hash(source.identity());
    }

    static boolean isModelFolder(Path path) {
        return FileNames.name(path).matches("[0-9a-f]{32}") && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    static boolean isJournal(Path path) {
        return FileNames.name(path).endsWith(SUFFIX);
    }

    static boolean isMerged(Path path) {
        return FileNames.name(path).endsWith(SUFFIX + MERGED);
    }

    static boolean hasMark(Path path, String mark) {
        return (isJournal(path) || isMerged(path)) && markOf(path).equals(mark);
    }

    static Path merged(Path journal) {
        return journal.resolveSibling(journal.getFileName() + MERGED);
    }

    /** Where a pack's journal is set aside once the user has declined its work. */
    static Path declined(Path journal) {
        return journal.resolveSibling(journal.getFileName() + ".declined");
    }

    static Path newJournal(Path folder, String mark) {
        return folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + mark + SUFFIX);
    }

    /** The mark for unsaved work in a workspace file, which is the same by whatever link the file was opened. */
    static String markFor(Path workspaceFile) {
        Path real;
        try {
            real = OutputFiles.target(workspaceFile);
        } catch (IOException folderIsGone) {
            real = workspaceFile.toAbsolutePath().normalize();
        }
        return ".unsaved-" + hash(real.toUri().toString());
    }

    /** A journal's mark, which is empty if it has none. */
    static String markOf(Path journal) {
        Matcher mark = MARK.matcher(FileNames.name(journal));
        return mark.find() ? mark.group() : "";
    }

    /** Renames a journal so that it has this mark, or with an empty one, none. Returns its new path. */
    static Path setMark(Path journal, String mark) throws IOException {
        String name = FileNames.name(journal).replace(markOf(journal) + SUFFIX, mark + SUFFIX);
        return Files.move(journal, journal.resolveSibling(name));
    }

    private static String hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }
}
