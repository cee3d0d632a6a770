package io.github.unhinge.ui.export;

import io.github.unhinge.document.Unit;
import io.github.unhinge.export.mesh.Conversion;
import io.github.unhinge.export.mesh.MeshFormat;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.view.RenderOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import org.jspecify.annotations.Nullable;

/** The options of writing the shown parts as a model: its format, its unit and its up axis. */
final class ModelExportForm implements ExportForm {
    private final FileContext context;
    private final OptionsDialog dialog;
    private final JComboBox<MeshFormat> format;
    private final JComboBox<Unit> unit;
    private final JCheckBox upright;
    private @Nullable Scene scene;

    ModelExportForm(FileContext context) {
        this.context = context;
        dialog = new OptionsDialog(context.frame(), ActionId.EXPORT_MODEL, this::review);
        format = dialog.choice("Format", "The file format", List.of(MeshFormat.values()), MeshFormat::title);
        unit = dialog.choice(
                "Unit",
                "Most slicers assume millimetres",
                List.of(Unit.MM, Unit.CM, Unit.M, Unit.IN, Unit.FT),
                each -> (OptionsDialog.chosen(format) == MeshFormat.GLB ? Unit.M : each).symbol());
        upright = dialog.check("Turn upright", "Turns the model so that z is up in an STL or a 3MF, and y in an OBJ");
    }

    @Override
    public Optional<ExportRequest> ask(Scene window, List<Restore> views) {
        scene = window;
        Unit own = window.document().unit();
        // A unit that the list lacks leaves its first chosen.
        unit.setSelectedIndex(own == null ? -1 : 0);
        unit.setSelectedItem(own);
        if (!dialog.ask()) {
            return Optional.empty();
        }
        Conversion conversion = conversion();
        Set<Path> inputs = context.workspace().inputs();
        return Optional.of(new ExportRequest(
                List.of(conversion.format().extension()), export -> export.model(conversion, inputs)));
    }

    private Conversion conversion() {
        Scene shown = Objects.requireNonNull(scene);
        return new Conversion(
                shown.inspector(),
                shown.state(),
                shown.display().renderOptions().get(RenderOptions.COLOURING).forExport(),
                shown.display().renderOptions().get(RenderOptions.CREASE),
                OptionsDialog.chosen(format),
                (Unit) unit.getSelectedItem(),
                upright.isSelected());
    }

    private void review() {
        Conversion conversion = conversion();
        MeshFormat chosen = conversion.format();
        unit.setEnabled(conversion.unit() != null && chosen != MeshFormat.GLB);
        upright.setEnabled(conversion.state().up() != chosen.up() && chosen != MeshFormat.GLB);
        conversion.obstacle().ifPresentOrElse(dialog::refuse, () -> dialog.allow(describe(conversion)));
    }

    private static String describe(Conversion conversion) {
        String holds = switch (conversion.format()) {
            case STL -> " as triangles, with no names or colours.";
            case THREE_MF -> " with names, colours and instances.";
            case GLB -> " with names, colours and instances; y is up.";
            case OBJ -> " with names; colours go in an MTL.";
        };
        return NumberText.count(conversion.visible().instances().size(), "part")
                + holds
                + conversion
                        .unitCaveat()
                        .map(caveat -> " " + Sentence.of(caveat))
                        .orElse("")
                + (conversion.liesOnItsSide() ? " " + conversion.state().up() + " stays up." : "");
    }
}
