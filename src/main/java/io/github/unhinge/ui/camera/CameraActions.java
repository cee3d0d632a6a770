package io.github.unhinge.ui.camera;

import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.util.SystemFileChooser;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.camera.CameraShot;
import io.github.unhinge.export.camera.MatrixText;
import io.github.unhinge.format.picture.BitmapReader;
import io.github.unhinge.format.picture.PictureFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.picture.SetPicture;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.ui.file.FileDialogs;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.SystemClipboard;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.FilmGate;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.PaneView;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;

/** Binds the actions of projections, of other programs' cameras, and of the pictures behind the model. */
public final class CameraActions {
    private final FileContext context;
    private final Workbench workbench;
    private final PaneState panes;
    private final PaneCanvas canvas;
    private final TaskBar loading;
    private @Nullable Path lastPicture;

    private CameraActions(FileContext context, PaneCanvas canvas, TaskBar loading) {
        this.context = context;
        this.workbench = context.workbench();
        this.panes = context.state().panes();
        this.canvas = canvas;
        this.loading = loading;
    }

    public static void bind(Actions actions, FileContext context, PaneCanvas canvas, TaskBar loading) {
        new CameraActions(context, canvas, loading).bind(actions);
    }

    private void bind(Actions actions) {
        Lazy<ProjectionGallery> gallery = new Lazy<>(() -> new ProjectionGallery(context, canvas));
        actions.bind(ActionId.PROJECTIONS, () -> gallery.get().setVisible(true));
        actions.bind(ActionId.FROM_OPENCV, () -> new OpenCvDialog(context, shot().camtrans()).setVisible(true));
        actions.bind(ActionId.COPY_OPENCV, () -> copy(MatrixText::openCv, "OpenCV"));
        actions.bind(ActionId.COPY_OPENGL, () -> copy(MatrixText::openGl, "OpenGL"));
        actions.bind(ActionId.GATE, this::chooseGate);
        actions.bind(ActionId.PHOTO, () -> choosePicture("Photo Behind the Camera", this::addPhoto));
        actions.bind(ActionId.BLUEPRINT, () -> {
            Pane pane = orthoPane();
            choosePicture("Blueprint Behind " + panes.view(pane).title(), picture -> addBlueprint(picture, pane));
        });
    }

    private CameraShot shot() {
        return CameraShot.of(
                new Scene(
                        workbench.workspace().inspector(),
                        workbench.state(),
                        workbench.display(),
                        panes.layout(),
                        Palette.BARE),
                null);
    }

    private void copy(Function<Camtrans, String> text, String program) {
        CameraShot shot = shot();
        SystemClipboard.copy(text.apply(shot.camtrans()));
        context.state()
                .messages()
                .notice("Copied the camera for " + program + ", for a picture of "
                        + Math.round(shot.size().width()) + " × "
                        + Math.round(shot.size().height()));
    }

    private void chooseGate() {
        FilmGate now = workbench.display().get(DisplaySettings.GATE).orElse(null);
        JComboBox<String> aspects = named(
                new JComboBox<>(
                        Stream.concat(Stream.of("None"), FilmGate.USUAL.stream().map(FilmGate::text))
                                .toArray(String[]::new)),
                "Aspect");
        aspects.setEditable(true);
        aspects.setSelectedItem((now == null ? FilmGate.USUAL.get(0) : now).text());
        Object[] form = {
            "The frame marks the area that an exported camera or picture of this pane" + " will cover.", aspects
        };
        if (JOptionPane.showConfirmDialog(
                        context.frame(), form, "Export Frame", JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
                == JOptionPane.OK_OPTION) {
            String typed = String.valueOf(aspects.getEditor().getItem()).strip();
            FilmGate gate = typed.isEmpty() || typed.equalsIgnoreCase("none") ? null : FilmGate.parse(typed);
            workbench.set(DisplaySettings.GATE, Optional.ofNullable(gate));
        }
    }

    /** The active pane if it is orthographic, or else the first pane that is. */
    private Pane orthoPane() {
        return Stream.concat(Stream.of(panes.active()), panes.layout().withAlone(null).panes().stream())
                .filter(pane -> panes.view(pane).isOrtho())
                .findFirst()
                .orElseThrow(() -> new RefusedException("a blueprint needs a pane with an orthographic view"));
    }

    private void choosePicture(String title, Consumer<PictureFile> use) {
        FileDialogs.open(
                        context.frame(),
                        title,
                        new SystemFileChooser.FileNameExtensionFilter(
                                "Pictures", BitmapReader.EXTENSIONS.toArray(String[]::new)),
                        lastPicture != null
                                ? lastPicture
                                : context.workspace().source().orElse(null))
                .ifPresent(file -> {
                    lastPicture = file;
                    loading.follow(
                            context.tasks()
                                    .concurrent()
                                    .start("Opening " + FileNames.name(file), progress -> PictureFile.load(file)),
                            use,
                            failure -> context.banner().showError("Cannot open " + failure.getMessage()));
                });
    }

    /** The camera's pane is made large, since the photo's points must be clicked in it. */
    private void addPhoto(PictureFile picture) {
        workbench.perform(SetPicture.photo(picture, null));
        if (panes.layout().alone() == null) {
            panes.arrange(new LayoutPreset(
                    LayoutPreset.Kind.ONE_AND_THREE, panes.cameraView().pane()));
        }
        context.state().toolbox().setTool(Tool.MATCH);
    }

    /** A new blueprint fills most of its pane. */
    private void addBlueprint(PictureFile picture, Pane pane) {
        PaneView view = panes.view(pane);
        if (view.subject() instanceof PaneSubject.OrthoSide) {
            double aspect = picture.sizeIfRead().orElseThrow().aspect();
            double height =
                    0.8 * view.camera().height() * Math.min(1, view.size().aspect() / aspect);
            workbench.perform(new SetPicture(
                    view.subject(), picture, null, workbench.state().ortho().centre(), height));
            context.state().toolbox().setTool(Tool.SCALE_BLUEPRINT);
        }
    }
}
