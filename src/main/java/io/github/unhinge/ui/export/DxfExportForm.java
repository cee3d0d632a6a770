package io.github.unhinge.ui.export;

import io.github.unhinge.document.Unit;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.view.PaneSubjects;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JFrame;

/** The options of a DXF: which flat view it holds, or the section. */
final class DxfExportForm implements ExportForm {
    private final OptionsDialog dialog;
    private final JComboBox<ViewChoice> view;
    private boolean hasSection;
    private String unit = "";

    DxfExportForm(JFrame owner) {
        dialog = new OptionsDialog(owner, ActionId.EXPORT_PROFILE, this::review);
        view = dialog.choice(
                "View",
                "The outlines to write",
                List.of(
                        ViewChoice.QUAD,
                        ViewChoice.TOP,
                        ViewChoice.FRONT,
                        ViewChoice.SIDE,
                        ViewChoice.BOTTOM,
                        ViewChoice.BACK,
                        ViewChoice.LEFT),
                each -> each == ViewChoice.QUAD ? "The section" : Keywords.title(each));
    }

    @Override
    public Optional<Order> ask(Scene window, List<Restore> views) {
        hasSection = window.state().inspection().section() != null;
        Unit shown = window.units().shown();
        unit = shown == null ? "the model’s own unit" : shown.symbol();
        view.setSelectedItem(hasSection ? ViewChoice.QUAD : ViewChoice.TOP);
        if (!dialog.ask()) {
            return Optional.empty();
        }
        Scene standard = window.withState(window.state().withPanes(PaneSubjects.DEFAULT));
        Scene scene = OptionsDialog.chosen(view).applyTo(standard);
        return Optional.of(new Order(FileType.DXF, export -> export.profile(scene)));
    }

    private void review() {
        if (OptionsDialog.chosen(view) == ViewChoice.QUAD && !hasSection) {
            dialog.refuse("there is no section; cut one, or choose a view");
        } else {
            dialog.allow("Lines, arcs and circles at 1:1, in " + unit + ".");
        }
    }
}
