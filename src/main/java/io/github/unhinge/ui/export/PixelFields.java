package io.github.unhinge.ui.export;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.FilmGate;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.jspecify.annotations.Nullable;

/** The rows that a picture and an animation share: panes, size and colours. */
final class PixelFields {
    private static final int LEAST_SIDE = 16;
    private static final List<Integer> MAGNIFICATIONS = List.of(1, 2, 3, 4, 6, 8);

    private enum Colours {
        LIGHT,
        DARK,
        BARE
    }

    private final JComboBox<ViewChoice> view;
    private final JSpinner width;
    private final JSpinner height;
    private final JComboBox<Integer> magnification;
    private final JComboBox<Colours> colours;
    private final int usualMagnification;
    private @Nullable PaneLayout followedLayout;
    private @Nullable Palette followedPalette;
    private @Nullable FilmGate gate;
    private Pane cameraPane = Pane.PERSPECTIVE;

    PixelFields(OptionsDialog dialog, int usualMagnification) {
        this.usualMagnification = usualMagnification;
        view = dialog.views("All panes");
        width = side(dialog, "Width");
        height = side(dialog, "Height");
        magnification = dialog.choice(
                "Lines and text", "Enlarges lines and text by this factor", MAGNIFICATIONS, times -> times + "×");
        colours = dialog.choice(
                "Colours",
                "A theme, or the model alone with no grid, labels or camera",
                List.of(Colours.values()),
                each -> each == Colours.BARE ? "Model alone, black on white" : Keywords.title(each));
    }

    /** Copies into the fields whatever has changed in the window since the last call. */
    void follow(Scene window) {
        PaneLayout layout = window.layout();
        if (!layout.equals(followedLayout)) {
            view.setSelectedItem(ViewChoice.of(layout));
            width.setValue(side(layout.whole().width()));
            height.setValue(side(layout.whole().height()));
            magnification.setSelectedItem(usualMagnification);
        }
        if (!window.palette().equals(followedPalette)) {
            colours.setSelectedItem(window.palette().equals(Theme.DARK.palette()) ? Colours.DARK : Colours.LIGHT);
        }
        gate = window.display().get(DisplaySettings.GATE).orElse(null);
        cameraPane = window.cameraView().pane();
        followedLayout = layout;
        followedPalette = window.palette();
    }

    /** The picture's size in words, such as "960 × 540 pixels". */
    String size() {
        return width() + " × " + height.getValue() + " pixels";
    }

    /** A camera has a height, but none of the other rows. */
    void setDrawn(boolean drawn) {
        Stream.of(view, width, magnification, colours).forEach(row -> row.setEnabled(drawn));
    }

    int height() {
        return (int) OptionsDialog.value(height);
    }

    /** The camera's pane alone has the aspect of its gate. */
    private long width() {
        boolean gated = gate != null && OptionsDialog.chosen(view).alone() == cameraPane;
        width.setEnabled(!gated);
        return Math.round(
                gated && gate != null
                        ? Math.max(
                                LEAST_SIDE, Math.min(Export.LONGEST_SIDE, OptionsDialog.value(height) * gate.aspect()))
                        : OptionsDialog.value(width));
    }

    Scene applyTo(Scene window) {
        double scale = OptionsDialog.chosen(magnification);
        Viewport whole = new Viewport(width() / scale, OptionsDialog.value(height) / scale);
        Palette palette = switch (OptionsDialog.chosen(colours)) {
            case LIGHT -> Theme.LIGHT.palette();
            case DARK -> Theme.DARK.palette();
            case BARE -> Palette.BARE;
        };
        return OptionsDialog.chosen(view)
                .applyTo(new Scene(
                        window.inspector(),
                        window.state(),
                        window.display(),
                        window.layout().withWhole(whole),
                        palette,
                        scale,
                        window.marks()))
                .throughGate();
    }

    private int side(double logical) {
        return Math.max(LEAST_SIDE, Math.min(Export.LONGEST_SIDE, (int) Math.round(logical) * usualMagnification));
    }

    private static JSpinner side(OptionsDialog dialog, String name) {
        return dialog.number(
                name,
                "In pixels, from " + LEAST_SIDE + " to " + Export.LONGEST_SIDE,
                new SpinnerNumberModel(LEAST_SIDE, LEAST_SIDE, Export.LONGEST_SIDE, 10));
    }
}
