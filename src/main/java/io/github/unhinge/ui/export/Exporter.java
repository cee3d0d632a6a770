package io.github.unhinge.ui.export;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.document.Model;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import io.github.unhinge.io.OutputFiles;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.action.Clipboard;
import io.github.unhinge.ui.file.Job;
import io.github.unhinge.ui.file.Jobs;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.ui.pane.Panes;
import io.github.unhinge.ui.panel.Banner;
import io.github.unhinge.ui.panel.PlainText;
import io.github.unhinge.ui.panel.StatusBar;
import io.github.unhinge.workspace.source.ModelLoader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;

/** The File menu's exports. They have jobs of their own, so that opening or reloading a model cancels none. */
public final class Exporter {
    private final Jobs jobs = new Jobs();
    private final Map<ActionId, ExportForm> forms = new EnumMap<>(ActionId.class);
    private final JFrame frame;
    private final Workbench workbench;
    private final Panes panes;
    private final Banner banner;
    private final StatusBar status;
    private @Nullable File folder;

    public Exporter(JFrame frame, Workbench workbench, Panes panes, Banner banner, StatusBar status) {
        this.frame = frame;
        this.workbench = workbench;
        this.panes = panes;
        this.banner = banner;
        this.status = status;
    }

    public JComponent bar() {
        return jobs.bar();
    }

    public void bind(Actions actions) {
        bind(actions, ActionId.EXPORT_PICTURE, () -> new PictureForm(frame));
        bind(actions, ActionId.EXPORT_DRAWING, () -> new DrawingForm(frame));
        bind(actions, ActionId.EXPORT_ANIMATION, () -> new AnimationForm(frame));
        actions.bind(ActionId.COPY_PICTURE, () -> sceneIfFree().ifPresent(this::copy));
    }

    /** Stops any export, unless the user would rather stay. Returns whether the window may close. */
    public boolean stop() {
        boolean agreed = jobs.isIdle() || confirm("An export is not finished. Quit without it?", "Quit");
        if (agreed) {
            jobs.cancel();
        }
        return agreed;
    }

    private void bind(Actions actions, ActionId id, Supplier<ExportForm> form) {
        actions.bind(
                id,
                () -> sceneIfFree()
                        .flatMap(scene -> forms.computeIfAbsent(id, any -> form.get())
                                .ask(scene, workbench.workspace().namedViews().all()))
                        .ifPresent(order -> choose(order.type()).ifPresent(file -> write(order, file))));
    }

    /** What the panes show, at the end of any glide and without what follows the pointer; else says why not. */
    private Optional<Scene> sceneIfFree() {
        Picture picture = panes.picture();
        Model model = workbench.workspace().model();
        if (picture == null || model.equals(Model.NONE) || !jobs.isIdle()) {
            status.showRefusal(
                    jobs.isIdle() ? "Open a model first" : "Wait for the export that is under way, or cancel it");
            return Optional.empty();
        }
        Scene last = picture.scene();
        return Optional.of(new Scene(
                model,
                workbench.state(),
                workbench.display(),
                last.layout(),
                last.palette(),
                last.scale(),
                Marks.of(last.marks().defects())));
    }

    private void copy(Scene scene) {
        jobs.follow(
                Job.start("Copying the picture", observer -> Export.image(scene)),
                image -> {
                    try {
                        Clipboard.copy(new ImageSelection(image));
                        status.showNotice("Copied the picture");
                    } catch (IllegalStateException busy) {
                        banner.showError("Cannot copy the picture: another program is using the clipboard");
                    }
                },
                banner::showError);
    }

    private void write(ExportForm.Order order, Path file) {
        String name = FileNames.name(file);
        Set<Path> inputs = workbench.workspace().inputs();
        Job<String> job = Job.start("Exporting " + name, observer -> {
            try {
                OutputFiles.check(file, inputs);
            } catch (IOException refusal) {
                throw new ExportException(FileNames.text(file) + ": " + IoCause.of(refusal));
            }
            order.task().run(new Export(file, observer::progress));
            return "Exported " + name;
        });
        jobs.follow(job, status::showNotice, cause -> banner.showError("Cannot export " + cause));
    }

    private Optional<Path> choose(FileType type) {
        String extension = Keywords.of(type);
        ModelLoader loader = workbench.workspace().loader();
        File start = folder != null || loader == null
                ? folder
                : loader.file().toFile().getAbsoluteFile().getParentFile();
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle("Export as " + type);
        chooser.setFileFilter(new FileNameExtensionFilter(type + " files", extension));
        chooser.setCurrentDirectory(start);
        String stem = workbench.workspace().model().name().replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
        chooser.setSelectedFile(new File(start, stem + "." + extension));
        if (chooser.showSaveDialog(frame) != SystemFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getSelectedFile().getParentFile();
        Path typed = FileNames.path(chooser.getSelectedFile().getPath());
        if (FileType.of(typed)
                .filter(named -> named == type || (named.isDrawing() && type.isDrawing()))
                .isPresent()) {
            return Optional.of(typed);
        }
        // The chooser has asked only about the name as it was typed.
        Path file = FileNames.path(FileNames.text(typed) + "." + extension);
        return Optional.of(file)
                .filter(named -> !Files.exists(named)
                        || confirm(Quote.of(FileNames.name(named)) + " exists. Replace it?", "Replace"));
    }

    private boolean confirm(String question, String verb) {
        Object[] answers = {verb, "Cancel"};
        return JOptionPane.showOptionDialog(
                        frame,
                        PlainText.label(question, ""),
                        verb,
                        JOptionPane.OK_CANCEL_OPTION,
                        JOptionPane.WARNING_MESSAGE,
                        null,
                        answers,
                        answers[1])
                == 0;
    }
}
