package io.github.unhinge.ui.export;

import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.animation.FrameNames;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.export.dxf.FlatFace;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.io.OutputFiles;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.lecture.Slides;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Task;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.ui.file.FileDialogs;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.ui.widget.SystemClipboard;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.view.Magnifier;
import io.github.unhinge.workspace.Pack;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import io.github.unhinge.workspace.source.ModelLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.JMenuItem;
import org.jspecify.annotations.Nullable;

/** The File menu's exports. They have a task bar of their own, so that opening or reloading a model cancels none. */
public final class Exporter {
    private final FileContext context;
    private final PaneCanvas canvas;
    private final TaskBar exporting;
    private final Map<ActionId, ExportForm> forms = new EnumMap<>(ActionId.class);
    private @Nullable Path lastFile;

    public Exporter(FileContext context, PaneCanvas canvas, TaskBar exporting) {
        this.context = context;
        this.canvas = canvas;
        this.exporting = exporting;
    }

    public void bind(Actions actions) {
        JFrame frame = context.frame();
        bind(actions, ActionId.EXPORT_PICTURE, () -> new PictureForm(frame));
        bind(actions, ActionId.EXPORT_DRAWING, () -> new DrawingForm(context, ActionId.EXPORT_DRAWING));
        bind(actions, ActionId.EXPORT_MODEL, () -> new ModelExportForm(context));
        bind(actions, ActionId.EXPORT_PROFILE, () -> new DxfExportForm(context));
        bindDirect(
                actions,
                ActionId.EXPORT_HOLES,
                (scene, views) ->
                        Optional.of(new ExportForm.ExportRequest(List.of("csv"), export -> export.holes(scene))));
        bindDirect(
                actions,
                ActionId.EXPORT_FINDINGS,
                (scene, views) -> Optional.ofNullable(scene.marks().study())
                        .map(shown -> new ExportForm.ExportRequest(
                                FileType.PDF, export -> export.report(scene, shown.study()))));
        actions.enableWhen(
                ActionId.EXPORT_FINDINGS,
                () -> context.state().toolbox().studies().shown() != null);
        bindDirect(
                actions,
                ActionId.EXPORT_REVIEW,
                (scene, views) ->
                        Optional.of(new ExportForm.ExportRequest(List.of("pdf"), export -> export.review(scene))));
        actions.enableWhen(
                ActionId.EXPORT_REVIEW,
                () -> context.workbench().state().inspection().measurements().stream()
                        .anyMatch(Measurement::isNote));
        bind(actions, ActionId.EXPORT_CAMERA, () -> new CameraForm(frame));
        bind(actions, ActionId.EXPORT_ANIMATION, () -> new AnimationForm(context));
        SheetPrinter printer = new SheetPrinter(context, exporting);
        actions.bind(ActionId.PRINT, () -> printer.print(scene()));
        actions.bind(ActionId.PACK, this::pack);
        actions.bind(ActionId.COPY_PICTURE, () -> copy(scene()));
    }

    /** Binds the export of the table that is in front, in the order of its rows. */
    public void bindTable(Actions actions, Supplier<Optional<ResultTable>> inFront) {
        bindDirect(
                actions,
                ActionId.EXPORT_TABLE,
                (scene, views) -> inFront.get()
                        .map(table -> new ExportForm.ExportRequest(
                                List.of("csv"), export -> export.table(table, scene.units()))));
        actions.enableWhen(ActionId.EXPORT_TABLE, () -> inFront.get().isPresent());
    }

    /** Binds the export of an explanation's steps, which needs no open model. {@code echo} is told how it goes. */
    public void bindHandout(Actions actions, Supplier<Slides> steps, Consumer<String> echo) {
        actions.bind(ActionId.EXPORT_HANDOUT, () -> {
            requireIdle();
            Slides slides = steps.get();
            Paper paper = context.workbench().display().get(SheetSettings.PAPER);
            ExportForm.ExportRequest request =
                    new ExportForm.ExportRequest(List.of("pdf"), export -> export.handout(slides, paper));
            chooseFile(request.extensions(), "handout").ifPresent(file -> write(request, file, echo));
        });
    }

    /** The context menu's item that exports a face's true shape. */
    public JMenuItem faceItem(FlatFace face) {
        return Components.menuItem(
                "Export This Face as DXF…",
                () -> context.state()
                        .messages()
                        .attempt(() -> askUntilSettled(() -> new DxfExportForm(context).askAbout(face, scene()))));
    }

    /** Whether the window may close: no export is under way, or the user will do without it. */
    public boolean mayQuit() {
        return exporting.isIdle()
                || Dialogs.confirmLoss(context.frame(), "An export is not finished. Quit without it?", "Quit");
    }

    /** Binds an export that has a window of options. */
    private void bind(Actions actions, ActionId id, Supplier<ExportForm> newForm) {
        actions.bind(id, () -> askUntilSettled(() -> ask(forms.computeIfAbsent(id, any -> newForm.get()))));
    }

    /** Binds an export that asks only for its file. */
    private void bindDirect(Actions actions, ActionId id, ExportForm form) {
        actions.bind(id, () -> ask(form).ifPresent(this::carryOut));
    }

    private Optional<ExportForm.ExportRequest> ask(ExportForm form) {
        return form.ask(scene(), context.workspace().namedViews().all());
    }

    /** Cancelling the file chooser goes back to the window of options. */
    private void askUntilSettled(Supplier<Optional<ExportForm.ExportRequest>> window) {
        Optional<ExportForm.ExportRequest> request = window.get();
        while (request.isPresent() && !carryOut(request.get())) {
            request = window.get();
        }
    }

    /** Returns whether a file was chosen. */
    private boolean carryOut(ExportForm.ExportRequest request) {
        Optional<Path> chosen =
                chooseFile(request.extensions()).filter(file -> !request.numbered() || mayWriteFrames(file));
        chosen.ifPresent(file -> write(request, file, message -> {}));
        return chosen.isPresent();
    }

    /** The file chooser asks only about the name that was typed. */
    private boolean mayWriteFrames(Path file) {
        Path first = FrameNames.of(file).frame(1);
        return !Files.exists(first)
                || Dialogs.confirmLoss(
                        context.frame(), "Frames with this name already exist." + " Replace them?", "Replace");
    }

    /** What the panes show, at the end of any glide and without the marks that follow the pointer. */
    private Scene scene() {
        Picture picture = canvas.picture();
        Inspector inspector = context.workspace().inspector();
        requireIdle();
        if (picture == null || inspector.document().models().isEmpty()) {
            throw new RefusedException("Open a model first");
        }
        Scene last = picture.scene();
        return new Scene(
                inspector,
                context.workbench().state(),
                context.workbench().display(),
                last.layout().withMagnifier(Magnifier.NONE),
                last.palette(),
                last.scale(),
                Marks.NONE.withStudy(last.marks().study()));
    }

    private void pack() {
        requireIdle();
        FileDialogs.save(
                        context.frame(),
                        "Pack the Workspace",
                        new FileNameExtensionFilter("Packs", Pack.EXTENSION),
                        context.workspace().source().orElse(null),
                        context.workspace().document().name(),
                        Pack::hasExtension)
                .ifPresent(file -> context.workbench().edit(workspace -> {
                    WorkspaceSnapshot snapshot = workspace.snapshot();

                    String name = FileNames.name(file);
                    exporting.follow(
                            context.tasks().concurrent().start("Packing " + name, progress -> {
                                Pack.write(snapshot, file, progress);
                                return "Packed " + name;
                            }),
                            context.state().messages()::notice,
                            failure -> context.banner().showError("Not packed. " + failure.getMessage()));
                }));
    }

    private void requireIdle() {
        if (!exporting.isIdle()) {
            throw new RefusedException("Another export is running. Wait for it to finish, or cancel it");
        }
    }

    private void copy(Scene scene) {
        exporting.follow(
                context.tasks().concurrent().start("Copying the picture", progress -> Export.image(scene)),
                image -> {
                    try {
                        SystemClipboard.copy(new ImageSelection(image));
                        context.state().messages().notice("Copied the picture");
                    } catch (IllegalStateException busy) {
                        context.banner().showError("Cannot copy the picture: another program is using the clipboard");
                    }
                },
                failure -> context.banner().showError("Cannot copy the picture: " + failure.getMessage()));
    }

    private void write(ExportForm.ExportRequest request, Path file, Consumer<String> echo) {
        String name = FileNames.name(file);
        Set<Path> inputs = context.workspace().inputs();
        lastFile = file;
        echo.accept("Exporting " + name + "…");
        Task<List<String>> task = context.tasks().concurrent().start("Exporting " + name, progress -> {
            try {
                OutputFiles.check(file, inputs);
            } catch (IOException refusal) {
                throw new ExportException(FileNames.text(file) + ": " + IoErrorText.of(refusal));
            }
            Export export = new Export(file, progress);
            request.job().run(export);
            return export.warnings();
        });
        exporting.follow(
                task,
                warnings -> {
                    context.state()
                            .messages()
                            .notice("Exported "
                                    + (request.numbered()
                                            ? FileNames.name(FrameNames.of(file).frame(1)) + " and the frames after it"
                                            : name));
                    echo.accept("Exported " + name);
                    if (!warnings.isEmpty()) {
                        context.banner().showWarning(name + ": " + String.join("\n", warnings));
                    }
                },
                failure -> {
                    context.banner().showError("Cannot export " + failure.getMessage());
                    echo.accept("Cannot export " + failure.getMessage());
                });
    }

    private Optional<Path> chooseFile(List<String> extensions) {
        return chooseFile(extensions, context.workspace().document().name());
    }

    private Optional<Path> chooseFile(List<String> extensions, String name) {
        String type = extensions.get(0).toUpperCase(Locale.ROOT);
        ModelLoader loader =
                context.workspace().models().loaders().stream().findFirst().orElse(null);
        return FileDialogs.save(
                context.frame(),
                "Export as " + type,
                new FileNameExtensionFilter(type + " files", extensions.get(0)),
                lastFile != null || loader == null ? lastFile : loader.file(),
                name,
                typed -> extensions.stream().anyMatch(each -> FileNames.hasExtension(typed, each)));
    }
}
