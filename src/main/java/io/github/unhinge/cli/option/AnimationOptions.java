package io.github.unhinge.cli.option;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.view.flight.Flight;
import io.github.unhinge.workspace.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options with which {@code render} and {@code camera} make an animation. */
public final class AnimationOptions {
    public static final List<String> NAMES = List.of("--animate", "--seconds", "--fps");

    @Option(
            names = "--animate",
            paramLabel = "KIND",
            description = "The motion for a GIF, for numbered frames such as NAME-%%04d.png, or for a .gltf camera:"
                    + " turntable (a GIF's default), views, unhinge, history or dolly-zoom.")
    private Animation.@Nullable Kind kind;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "The animation's length in seconds. By default, 6, or 2 for each named view or move.")
    private @Nullable Double seconds;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "The animation's frames per second, from 1 to 50. By default, 20.")
    private int framesPerSecond = Animation.USUAL_RATE;

    /** Refuses a number that is out of range as a wrong call, before any file is read. */
    public void validate(CommandLine command) {
        try {
            animation();
        } catch (RefusedException wrong) {
            throw new ParameterException(command, wrong.getMessage());
        }
    }

    public boolean hasKind() {
        return kind != null;
    }

    public Animation animation() {
        return new Animation(kind == null ? Animation.Kind.TURNTABLE : kind, seconds, framesPerSecond);
    }

    /** The workspace's flight of the chosen kind, or null if that kind is no flight. */
    public @Nullable Flight flight(Workspace workspace) {
        return animation()
                .kind()
                .flight(workspace.history().current(), workspace.namedViews().all(), workspace.display());
    }
}
