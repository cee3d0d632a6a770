package io.github.unhinge.ui.export;

import io.github.unhinge.export.FileType;
import io.github.unhinge.export.animation.Animation;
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

/** The options of a GIF. */
final class AnimationForm implements ExportForm {
    private final OptionsDialog dialog;
    private final JComboBox<Animation.Kind> kind;
    private final JSpinner seconds;
    private final JSpinner rate;
    private final PixelFields fields;
    private int viewCount;
    private @Nullable Scene shown;

    AnimationForm(JFrame owner) {
        dialog = new OptionsDialog(owner, ActionId.EXPORT_ANIMATION, this::review);
        kind = dialog.choice("Animation", "What moves", List.of(Animation.Kind.values()), each -> switch (each) {
            case TURNTABLE -> "Turntable";
            case VIEWS -> "Flight through the named views";
            case UNHINGE -> "The unhinging";
        });
        seconds = dialog.number(
                "Seconds",
                "How long one loop lasts, from 0.1 to 120",
                new SpinnerNumberModel(
                        Animation.Kind.TURNTABLE.usualSeconds(0), Animation.SHORTEST, Animation.LONGEST, 1));
        rate = dialog.number(
                "Frames a second",
                "From 1 to " + Animation.FASTEST,
                new SpinnerNumberModel(Animation.USUAL_RATE, 1, Animation.FASTEST, 1));
        fields = new PixelFields(dialog, 1);
        kind.addActionListener(
                event -> seconds.setValue(OptionsDialog.chosen(kind).usualSeconds(viewCount)));
    }

    @Override
    public Optional<ExportRequest> ask(Scene window, List<Restore> views) {
        viewCount = views.size();
        fields.follow(window);
        shown = window;
        boolean accepted = dialog.ask();
        shown = null;
        if (!accepted) {
            return Optional.empty();
        }
        Scene scene = fields.applyTo(window);
        Animation animation = new Animation(
                OptionsDialog.chosen(kind), OptionsDialog.value(seconds), (int) OptionsDialog.value(rate));
        return Optional.of(new ExportRequest(FileType.GIF, export -> export.animation(scene, animation, views)));
    }

    private void review() {
        OptionsDialog.chosen(kind)
                .obstacle(fields.applyTo(Objects.requireNonNull(shown)).views(), viewCount)
                .ifPresentOrElse(dialog::refuse, () -> dialog.allow("A GIF of " + fields.size() + " that loops."));
    }
}
