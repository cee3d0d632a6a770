package io.github.unhinge.ui.export;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Unit;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.dxf.FlatFace;
import io.github.unhinge.export.dxf.Profile;
import io.github.unhinge.export.dxf.Profiles;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Task;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubjects;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import org.jspecify.annotations.Nullable;

/** The options of a DXF, beside a preview: whether it holds a face, an orthographic view or the section, and in which unit. */
final class DxfExportForm implements ExportForm {
    private static final List<Unit> UNITS = Stream.concat(Stream.of(Unit.MM, Unit.IN), Unit.everyday().stream())
            .distinct()
            .toList();

    private static final List<ViewChoice> VIEWS = List.of(
            ViewChoice.QUAD,
            ViewChoice.TOP,
            ViewChoice.FRONT,
            ViewChoice.SIDE,
            ViewChoice.BOTTOM,
            ViewChoice.BACK,
            ViewChoice.LEFT);

    /** What the file may hold. {@code remark} is a sentence about it, or empty. */
    private record ProfileSource(String name, String remark, Function<Scene, Profile> profile) {}

    private record DrawnProfile(Profile profile, BufferedImage picture, String summary) {}

    private final TaskQueue queue;
    private final OptionsDialog dialog;
    private final ProfilePreview preview = new ProfilePreview();
    private final JComboBox<ProfileSource> source;
    private final JComboBox<Unit> unit;

    private @Nullable Scene window;
    private @Nullable Task<DrawnProfile> running;
    private @Nullable Profile found;

    DxfExportForm(FileContext context) {
        queue = context.tasks().concurrent();
        dialog = new OptionsDialog(context.frame(), ActionId.EXPORT_PROFILE, this::review);
        source = dialog.choice("View", "The outlines to write", List.of(), ProfileSource::name);
        unit = dialog.choice("Unit", "Most cutters assume millimetres", UNITS, Unit::symbol);
        dialog.showBeside(preview);
    }

    @Override
    public Optional<ExportRequest> ask(Scene shown, List<Restore> views) {
        return ask(shown, List.of(), shown.state().inspection().section() != null ? 0 : VIEWS.indexOf(ViewChoice.TOP));
    }

    /** Offers a face's true shape first. */
    Optional<ExportRequest> askAbout(FlatFace face, Scene shown) {
        String remark = "The face’s true shape, seen from the side that you clicked."
                + (face.at().instance().body().isExact() ? "" : " Arcs are fitted to the mesh.");
        return ask(
                shown,
                List.of(new ProfileSource(
                        "The face",
                        remark,
                        scene -> face.profile(scene.inspector().features()))),
                0);
    }

    private Optional<ExportRequest> ask(Scene shown, List<ProfileSource> faces, int first) {
        window = shown;
        unit.setEnabled(shown.document().unit() != null);
        unit.setSelectedItem(unit.isEnabled() ? Unit.MM : null);
        faces.forEach(source::addItem);
        VIEWS.forEach(view -> source.addItem(sourceOf(view)));
        source.setSelectedIndex(first);
        boolean accepted = dialog.ask();
        Scene scene = scene();
        Optional<ExportRequest> request = Optional.ofNullable(accepted ? found : null)
                .map(profile -> new ExportRequest(FileType.DXF, export -> export.profile(() -> profile, scene)));
        // The model may be large, and may be closed before the next export.
        forget();
        window = null;
        source.removeAllItems();
        preview.show(null);
        return request;
    }

    private static ProfileSource sourceOf(ViewChoice view) {
        String remark = "For the true shape of a tilted face, right-click it in the model.";
        return new ProfileSource(view == ViewChoice.QUAD ? "The section" : Keywords.title(view), remark, scene -> {
            if (view == ViewChoice.QUAD && scene.state().inspection().section() == null) {
                throw new RefusedException("there is no section; cut one, or choose a view");
            }
            return Profiles.of(view.applyTo(scene));
        });
    }

    private Scene scene() {
        Scene shown = Objects.requireNonNull(window);
        return shown.withState(shown.state().withPanes(PaneSubjects.DEFAULT))
                .withDisplay(
                        shown.display().with(DisplaySettings.UNIT, Optional.ofNullable((Unit) unit.getSelectedItem())))
                .withLayout(PaneLayout.even(shown.layout().whole(), null));
    }

    private void review() {
        forget();
        preview.fade();
        dialog.hold("Finding the outlines…");
        Scene scene = scene();
        ProfileSource chosen = OptionsDialog.chosen(source);
        String scale = "Lines, arcs and circles at 1:1, in "
                + (unit.isEnabled() ? OptionsDialog.chosen(unit).symbol() : "the model’s own unit") + ".\n";
        Task<DrawnProfile> task = queue.start("Finding the outlines", progress -> draw(chosen, scene));
        running = task;
        task.whenDone(
                () -> running = null,
                drawn -> {
                    found = drawn.profile();
                    preview.show(drawn.picture());
                    dialog.allow(scale + drawn.summary() + ".\n" + chosen.remark()
                            + drawn.profile().warnings().stream()
                                    .map(warning -> "\n\n" + Sentence.of(warning))
                                    .collect(Collectors.joining()));
                },
                refusal -> {
                    preview.show(null);
                    dialog.refuse(String.valueOf(refusal.getMessage()));
                });
    }

    private static DrawnProfile draw(ProfileSource source, Scene scene) throws ExportException {
        try {
            Profile profile = source.profile().apply(scene);
            return new DrawnProfile(profile, ProfilePreview.draw(profile), profile.summary(scene.units()));
        } catch (RefusedException refusal) {
            throw new ExportException(String.valueOf(refusal.getMessage()));
        }
    }

    private void forget() {
        found = null;
        if (running != null) {
            running.cancel();
        }
    }
}
