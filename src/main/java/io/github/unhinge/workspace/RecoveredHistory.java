package io.github.unhinge.workspace;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.DocumentReader.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model's journals, read and merged into one history.
 *
 * @param sizes each journal that was read, and its size then
 * @param damaged those of them that could be read only in part
 * @param warnings what could not be read, a sentence each
 */
record RecoveredHistory(@Nullable Contents contents, Map<Path, Long> sizes, Set<Path> damaged, List<String> warnings) {
    static final RecoveredHistory NOTHING = new RecoveredHistory(null, Map.of(), Set.of(), List.of());

    /** Takes the journals oldest first. One that a newer version wrote is passed over, and stays. */
    static RecoveredHistory read(List<Path> journals) {
        Contents merged = null;
        Map<Path, Long> sizes = new HashMap<>();
        Set<Path> damaged = new HashSet<>();
        List<String> warnings = new ArrayList<>();
        for (Path journal : journals) {
            try {
                long size = Files.size(journal);
                DocumentReader reader = DocumentReader.read(journal, true);
                Optional<Contents> read = reader.contents();
                // A last line that is cut off is what a killed window leaves.
                boolean sound =
                        reader.outcome() == Outcome.WHOLE || (reader.outcome() == Outcome.CUT_OFF && read.isPresent());
                if (!sound) {
                    warnings.add(warning(journal, reader.fault()));
                    damaged.add(journal);
                }
                if (reader.outcome() != Outcome.OTHER_FORMAT || size == 0) {
                    sizes.put(journal, size);
                }
                merged = read.isEmpty() ? merged : merged == null ? read.get() : merge(merged, read.get());
            } catch (NoSuchFileException takenOver) {
                // Another window has just written it into its own journal, which the next opening reads.
            } catch (IOException failure) {
                warnings.add(warning(journal, IoCause.of(failure)));
            } catch (OutOfMemoryError tooLarge) {
                warnings.add(warning(journal, "too little memory"));
            }
        }
        return new RecoveredHistory(merged, sizes, damaged, warnings);
    }

    /** Removes the journals, once another holds all that they did. One that has grown since stays. */
    void retire() throws IOException {
        for (Map.Entry<Path, Long> read : sizes.entrySet()) {
            Path journal = read.getKey();
            try {
                if (damaged.contains(journal)) {
                    Files.move(
                            journal,
                            journal.resolveSibling(journal.getFileName() + ".damaged"),
                            StandardCopyOption.REPLACE_EXISTING);
                } else if (Files.size(journal) == read.getValue()) {
                    Files.delete(journal);
                }
            } catch (NoSuchFileException retiredByAnother) {
                // Nothing is left to do.
            }
        }
    }

    private static Contents merge(Contents older, Contents newer) {
        older.history().merge(newer.history());
        // A window that was given moves began with the defaults, and not with what had been chosen.
        return new Contents(
                newer.modelFile(),
                newer.sample(),
                newer.unit() == null ? older.unit() : newer.unit(),
                newer.display().equals(DisplaySettings.DEFAULT) ? older.display() : newer.display(),
                older.history());
    }

    private static String warning(Path journal, String cause) {
        return "Part of this model's kept history cannot be read. " + FileNames.text(journal) + ": " + cause;
    }
}
