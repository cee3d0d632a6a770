package io.github.unhinge.ui.export;

import io.github.unhinge.document.Unit;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubjects;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFrame;

/** The options of a DXF: which orthographic view it holds, or the section, and in which unit. */
final class DxfExportForm implements ExportForm {
    private static final List<Unit> UNITS = Stream.concat(Stream.of(Unit.MM, Unit.IN), Unit.everyday().stream())
            .distinct()
            .toList();

    private final OptionsDialog dialog;
    private final JComboBox<ViewChoice> view;
    private final JComboBox<Unit> unit;
    private boolean hasSection;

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
        unit = dialog.choice("Unit", "Most cutters assume millimetres", UNITS, Unit::symbol);
    }

    @Override
    public Optional<ExportRequest> ask(Scene window, List<Restore> views) {
        hasSection = window.state().inspection().section() != null;
        unit.setEnabled(window.document().unit() != null);
        unit.setSelectedItem(unit.isEnabled() ? Unit.MM : null);
        view.setSelectedItem(hasSection ? ViewChoice.QUAD : ViewChoice.TOP);
        if (!dialog.ask()) {
            return Optional.empty();
        }
        Scene standard = window.withState(window.state().withPanes(PaneSubjects.DEFAULT))
                .withDisplay(
                        window.display().with(DisplaySettings.UNIT, Optional.ofNullable((Unit) unit.getSelectedItem())))
                .withLayout(PaneLayout.even(window.layout().whole(), null));
        Scene scene = OptionsDialog.chosen(view).applyTo(standard);
        return Optional.of(new ExportRequest(FileType.DXF, export -> export.profile(scene)));
    }

    private void review() {
        if (OptionsDialog.chosen(view) == ViewChoice.QUAD && !hasSection) {
            dialog.refuse("there is no section; cut one, or choose a view");
        } else {
            dialog.allow("Lines, arcs and circles at 1:1, in "
                    + (unit.isEnabled() ? OptionsDialog.chosen(unit).symbol() : "the model’s own unit") + ".");
        }
    }
}
