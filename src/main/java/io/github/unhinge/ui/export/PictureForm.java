package io.github.unhinge.ui.export;

import io.github.unhinge.export.FileType;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.ui.action.ActionId;
import java.util.List;
import java.util.Optional;
import javax.swing.JFrame;

/** The options of a PNG. */
final class PictureForm implements ExportForm {
    private final OptionsDialog dialog;
    private final PixelFields fields;

    PictureForm(JFrame owner) {
        dialog = new OptionsDialog(owner, ActionId.EXPORT_PICTURE, this::review);
        fields = new PixelFields(dialog, 2);
    }

    @Override
    public Optional<ExportRequest> ask(Scene window, List<Restore> views) {
        fields.follow(window);
        if (!dialog.ask()) {
            return Optional.empty();
        }
        Scene scene = fields.applyTo(window);
        return Optional.of(new ExportRequest(FileType.PNG, export -> export.picture(scene)));
    }

    private void review() {
        dialog.allow("A PNG of " + fields.size() + ", in full detail.");
    }
}
