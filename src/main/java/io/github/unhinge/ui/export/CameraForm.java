package io.github.unhinge.ui.export;

import io.github.unhinge.export.camera.CameraFormat;
import io.github.unhinge.export.camera.CameraShot;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.ui.action.ActionId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.jspecify.annotations.Nullable;

/** The options of a camera's file: the program that it is for, and the size of its picture. */
final class CameraForm implements ExportForm {
    private final OptionsDialog dialog;
    private final JComboBox<CameraFormat> format;
    private final JSpinner height;
    private @Nullable Scene scene;

    CameraForm(JFrame owner) {
        dialog = new OptionsDialog(owner, ActionId.EXPORT_CAMERA, this::review);
        format = dialog.choice("Format", "The file format", List.of(CameraFormat.values()), CameraFormat::title);
        height = dialog.number(
                "Height", "The size of the camera's picture, in pixels", new SpinnerNumberModel(1080, 1, 65536, 10));
    }

    @Override
    public Optional<ExportRequest> ask(Scene window, List<Restore> views) {
        scene = window;
        height.setValue((int) CameraShot.of(window, null).size().height());
        if (!dialog.ask()) {
            return Optional.empty();
        }
        CameraShot shot = shot();
        CameraFormat chosen = OptionsDialog.chosen(format);
        return Optional.of(new ExportRequest(List.of(chosen.extension()), export -> export.camera(shot, chosen)));
    }

    private CameraShot shot() {
        return CameraShot.of(Objects.requireNonNull(scene), (int) OptionsDialog.value(height));
    }

    private void review() {
        CameraShot shot = shot();
        dialog.allow("A camera for a picture of " + Math.round(shot.size().width()) + " × "
                + Math.round(shot.size().height()) + " pixels."
                + OptionsDialog.chosen(format)
                        .loss(shot)
                        .map(loss -> " Note that " + loss + ".")
                        .orElse(""));
    }
}
