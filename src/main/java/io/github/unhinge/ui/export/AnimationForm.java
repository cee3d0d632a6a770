package io.github.unhinge.ui.export;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.export.animation.AnimationFrames;
import io.github.unhinge.export.camera.CameraFormat;
import io.github.unhinge.export.camera.CameraShot;
import io.github.unhinge.export.camera.CameraTrack;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.LatestAnswer;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.ui.state.FlightPreview;
import io.github.unhinge.ui.state.FlightRequest;
import io.github.unhinge.view.flight.Flight;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.jspecify.annotations.Nullable;

/** The options of an animation: a GIF, numbered frames or a camera that moves. */
final class AnimationForm implements ExportForm {
    private enum AnimationFormat {
        GIF,
        FRAMES,
        CAMERA
    }

    private final FileContext context;
    private final OptionsDialog dialog;
    private final JComboBox<Animation.Kind> kind;
    private final JComboBox<AnimationFormat> format;
    private final JSpinner seconds;
    private final JSpinner rate;
    private final PixelFields fields;
    private final LatestAnswer<FlightRequest, FlightRequest.BuiltFlight> building;
    private @Nullable Scene shown;

    /** Whether Seconds is to take the length of the flight that is being built. */
    private boolean resetsSeconds;

    AnimationForm(FileContext context) {
        this.context = context;
        dialog = new OptionsDialog(context.frame(), ActionId.EXPORT_ANIMATION, this::review);
        kind = dialog.choice(
                "Animation", "The motion to animate", List.of(Animation.Kind.values()), each -> switch (each) {
                    case TURNTABLE -> "Turntable";
                    case VIEWS -> "Flight through the named views";
                    case UNHINGE -> "The unhinging";
                    case HISTORY -> "Flight along the history";
                    case DOLLY_ZOOM -> "Dolly zoom";
                });
        format = dialog.choice("Format", "The file format", List.of(AnimationFormat.values()), each -> switch (each) {
            case GIF -> "GIF";
            case FRAMES -> "Numbered PNG frames";
            case CAMERA -> "Animated glTF camera";
        });
        seconds = dialog.number(
                "Seconds",
                "The duration in seconds, from 0.1 to 120",
                new SpinnerNumberModel(Animation.usualSeconds(null), Animation.SHORTEST, Animation.LONGEST, 1));
        rate = dialog.number(
                "Frames per second",
                "From 1 to " + Animation.FASTEST,
                new SpinnerNumberModel(Animation.USUAL_RATE, 1, Animation.FASTEST, 1));
        fields = new PixelFields(dialog, 1);
        building = new LatestAnswer<>(context.tasks().concurrent(), this::showFlight);
        // Swing tells the newest listener first, so the dialog's review sees that the flight is another.
        kind.addActionListener(event -> {
            resetsSeconds = true;
            findFlight();
        });
    }

    @Override
    public Optional<ExportRequest> ask(Scene window, List<Restore> views) {
        fields.follow(window);
        FlightPreview preview = context.workbench().preview();
        if (preview.isOpen()) {
            preview.setPlaying(false);
            kind.setSelectedItem(preview.kind());
        }
        findFlight();
        shown = window;
        boolean accepted = dialog.ask();
        shown = null;
        Flight flown = flight();
        building.forget();
        return accepted ? Optional.of(request(window, flown)) : Optional.empty();
    }

    private ExportRequest request(Scene window, @Nullable Flight flown) {
        Scene scene = fields.applyTo(window);
        Animation animation = animation();
        Supplier<AnimationFrames> frames = () -> animation.frames(scene, flown);
        Set<Path> inputs = context.workspace().inputs();
        int height = fields.height();
        return switch (OptionsDialog.chosen(format)) {
            case GIF -> new ExportRequest(FileType.GIF, export -> export.animation(frames));
            case FRAMES -> new ExportRequest(List.of("png"), true, export -> export.frames(frames, inputs));
            case CAMERA ->
                new ExportRequest(
                        List.of(CameraFormat.GLTF.extension()),
                        export -> export.cameraFlight(() -> new CameraTrack(
                                animation.states(window.state(), flown).stream()
                                        .map(state -> CameraShot.of(window.withState(state), height))
                                        .toList(),
                                animation.rate(),
                                window.state().up())));
        };
    }

    private void findFlight() {
        FlightRequest request = FlightRequest.of(OptionsDialog.chosen(kind), context.workspace());
        building.ask(request, request::build);
        showFlight();
    }

    private void showFlight() {
        if (resetsSeconds && building.get().isPresent()) {
            resetsSeconds = false;
            seconds.setValue(Animation.usualSeconds(flight()));
        }
        dialog.changed();
    }

    private @Nullable Flight flight() {
        return building.get().map(FlightRequest.BuiltFlight::flight).orElse(null);
    }

    private Animation animation() {
        return new Animation(OptionsDialog.chosen(kind), OptionsDialog.value(seconds), (int) OptionsDialog.value(rate));
    }

    private void review() {
        Scene window = Objects.requireNonNull(shown);
        fields.setDrawn(true);
        Optional<String> refusal = building.hasFailed()
                ? Optional.of("the flight could not be computed")
                : building.get().map(FlightRequest.BuiltFlight::refusal).or(() -> obstacle(window));
        if (refusal.isPresent()) {
            dialog.refuse(refusal.get());
        } else if (building.isPending()) {
            dialog.hold("Computing the frames…");
        } else {
            dialog.allow(result(window)
                    + animation().warning(flight()).map(few -> " " + few + ".").orElse(""));
        }
        if (OptionsDialog.chosen(format) == AnimationFormat.CAMERA) {
            fields.setDrawn(false);
        }
    }

    private Optional<String> obstacle(Scene window) {
        Animation.Kind chosen = OptionsDialog.chosen(kind);
        return OptionsDialog.chosen(format) != AnimationFormat.CAMERA
                ? chosen.obstacle(fields.applyTo(window).views())
                : Optional.of("the unhinging does not move the camera").filter(any -> chosen == Animation.Kind.UNHINGE);
    }

    private String result(Scene window) {
        int count = animation().frameCount(flight());
        Viewport size = CameraShot.of(window, fields.height()).size();
        return switch (OptionsDialog.chosen(format)) {
            case GIF -> "A GIF of " + fields.size() + " that loops.";
            case FRAMES -> count + " pictures of " + fields.size() + ", from NAME-0001.png on.";
            case CAMERA ->
                "A camera with " + count + " keyframes, for a picture of " + Math.round(size.width()) + " × "
                        + Math.round(size.height()) + " pixels.";
        };
    }
}
