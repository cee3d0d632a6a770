package io.github.unhinge.ui.file;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.format.zip.ArchivePath;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.widget.Dialogs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JFrame;
import org.jspecify.annotations.Nullable;

/** The system's dialogs for choosing a file. */
public final class FileDialogs {
    private FileDialogs() {}

    /** Asks for a file to open, starting in the folder of {@code beside}. */
    public static Optional<Path> open(
            JFrame owner, String title, FileNameExtensionFilter filter, @Nullable Path beside) {
        SystemFileChooser chooser = chooser(title, filter, beside);
        return chooser.showOpenDialog(owner) == SystemFileChooser.APPROVE_OPTION
                ? Optional.of(FileNames.path(chooser.getSelectedFile().getPath()))
                : Optional.empty();
    }

    /** As {@link #open}, for any number of files. */
    static List<Path> openSeveral(JFrame owner, String title, FileNameExtensionFilter filter, @Nullable Path beside) {
        SystemFileChooser chooser = chooser(title, filter, beside);
        chooser.setMultiSelectionEnabled(true);
        return chooser.showOpenDialog(owner) == SystemFileChooser.APPROVE_OPTION
                ? Stream.of(chooser.getSelectedFiles())
                        .map(file -> FileNames.path(file.getPath()))
                        .toList()
                : List.of();
    }

    /**
     * Asks for a file to write, and offers {@code name} with the filter's extension, in the folder of {@code beside}.
     *
     * @param isComplete whether a typed name has a fitting extension; if not, the filter's is added
     */
    public static Optional<Path> save(
            JFrame owner,
            String title,
            FileNameExtensionFilter filter,
            @Nullable Path beside,
            String name,
            Predicate<Path> isComplete) {
        String suffix = "." + filter.getExtensions()[0];
        String stem = name.replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
        SystemFileChooser chooser = chooser(title, filter, beside);
        chooser.setSelectedFile(new File(folderOf(beside), (stem.isEmpty() ? "untitled" : stem) + suffix));
        if (chooser.showSaveDialog(owner) != SystemFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Path typed = FileNames.path(chooser.getSelectedFile().getPath());
        if (isComplete.test(typed)) {
            return Optional.of(typed);
        }
        // The chooser has asked only about replacing the name as it was typed.
        Path completed = FileNames.path(FileNames.text(typed) + suffix);
        String question = Quote.of(FileNames.name(completed)) + " exists. Replace it?";
        return !Files.exists(completed) || Dialogs.confirmLoss(owner, question, "Replace")
                ? Optional.of(completed)
                : Optional.empty();
    }

    private static SystemFileChooser chooser(String title, FileNameExtensionFilter filter, @Nullable Path beside) {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle(title);
        chooser.setFileFilter(filter);
        chooser.setCurrentDirectory(folderOf(beside));
        return chooser;
    }

    private static @Nullable File folderOf(@Nullable Path file) {
        return file == null
                ? null
                : ArchivePath.fileOf(file.toAbsolutePath()).toFile().getParentFile();
    }
}
