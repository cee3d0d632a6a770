package io.github.unhinge.export.animation;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.trail.FlightTrace;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.FlightTimes;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.flight.Flight;
import io.github.unhinge.view.setting.Setting;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an animation shows, and how fast.
 *
 * @param seconds how long it lasts, or null for the usual time of its kind
 * @param rate frames a second
 */
public record Animation(Kind kind, @Nullable Double seconds, int rate) {
    public static final int USUAL_RATE = 20;

    /** GIF counts in hundredths of a second, and browsers slow down a frame that lasts only one. */
    public static final int FASTEST = 50;

    public static final double SHORTEST = 0.1;
    public static final double LONGEST = 120;

    private static final double USUAL_SECONDS = 6;

    /** The fraction of each leg, from one stage to the next, during which the picture stands still. */
    private static final double PAUSE = 0.3;

    /** What moves. */
    public enum Kind {
        /** The camera goes once round the up axis through its pivot. */
        TURNTABLE,
        /** The camera flies through the named views, and back to the first. */
        VIEWS,
        /** The orthographic panes go through the stages of the pipeline. */
        UNHINGE,
        /** The camera flies along the history, from its start to the present state. */
        HISTORY,
        /** The lens goes to parallel and back, while the subject keeps its size. */
        DOLLY_ZOOM;

        /**
         * The flight of this kind to or from the present entry, or null if this kind is no flight. It has the times
         * that the settings hold for it.
         *
         * @throws RefusedException if there is nothing to fly through
         */
        public @Nullable Flight flight(HistoryEntry present, List<Restore> views, DisplaySettings display) {
            Flight even = switch (this) {
                case TURNTABLE, UNHINGE -> null;
                case VIEWS -> Flights.ofViews(present.state(), views);
                case HISTORY -> Flights.ofHistory(present);
                case DOLLY_ZOOM -> Flights.dollyZoom(present.state());
            };
            return even == null
                    ? null
                    : timesSetting().flatMap(display::get).map(even::timedBy).orElse(even);
        }

        /** The setting that holds the times of its views, if this kind is a flight. */
        public Optional<Setting<Optional<FlightTimes>>> timesSetting() {
            return switch (this) {
                case TURNTABLE, UNHINGE -> Optional.empty();
                case VIEWS -> Optional.of(DisplaySettings.VIEWS_TIMES);
                case HISTORY -> Optional.of(DisplaySettings.HISTORY_TIMES);
                case DOLLY_ZOOM -> Optional.of(DisplaySettings.DOLLY_ZOOM_TIMES);
            };
        }

        /** Why the animation cannot be seen in the shown panes; empty if it can. */
        public Optional<String> obstacle(List<PaneView> shown) {
            if ((this == TURNTABLE || this == DOLLY_ZOOM) && shown.stream().noneMatch(PaneView::isLive)) {
                return Optional.of((this == TURNTABLE ? "a turntable" : "a dolly zoom")
                        + " needs the perspective view, or all four");
            }
            return this == UNHINGE && shown.stream().noneMatch(PaneView::isOrtho)
                    ? Optional.of("the unhinging needs an orthographic view, or all four")
                    : Optional.empty();
        }
    }

    /** A frame, and for how many hundredths of a second it shows. */
    record Shot(Scene scene, int hundredths) {}

    public Animation {
        if (seconds != null && !(seconds >= SHORTEST && seconds <= LONGEST)) {
            throw new RefusedException("an animation lasts from 0.1 to 120 seconds");
        }
        if (rate < 1 || rate > FASTEST) {
            throw new RefusedException("an animation has from 1 to " + FASTEST + " frames a second");
        }
    }

    /** The default length of a flight, or of an animation that is none. */
    public static double usualSeconds(@Nullable Flight flight) {
        return flight == null ? USUAL_SECONDS : Math.max(SHORTEST, Math.min(LONGEST, flight.seconds()));
    }

    /**
     * Lists the frames, given the kind's {@link Kind#flight}.
     *
     * @throws RefusedException if there is an {@link Kind#obstacle}
     */
    public AnimationFrames frames(Scene start, @Nullable Flight flight) {
        Optional<String> obstacle = kind.obstacle(start.views());
        if (obstacle.isPresent()) {
            throw new RefusedException(obstacle.get());
        }
        int count = frameCount(flight);
        Stream<Scene> scenes = kind == Kind.UNHINGE
                ? IntStream.range(0, count).mapToObj(i -> unhinged(start, i / (count - 1.0)))
                : states(start.state(), flight).stream().map(withPath(start, flight)::withState);
        return new AnimationFrames(
                scenes.toList(), rate, warning(flight).stream().toList());
    }

    public int frameCount(@Nullable Flight flight) {
        return (int) Math.max(2, Math.round(rate * (seconds == null ? usualSeconds(flight) : seconds)));
    }

    /** The state in each frame of a flight or, with none, of a turntable. */
    public List<ViewState> states(ViewState start, @Nullable Flight flight) {
        int count = frameCount(flight);
        Camera camera = start.camera();
        return flight != null
                ? flight.frames(count)
                : IntStream.range(0, count)
                        .mapToObj(i -> start.withCamera(
                                camera.tumbled(360 * ((double) i / count), 0, camera.pivot(), start.up())))
                        .toList();
    }

    /** Says so if the frames are too few to show every view of a flight. */
    public Optional<String> warning(@Nullable Flight flight) {
        int count = frameCount(flight);
        int missed = flight == null ? 0 : flight.viewsMissedBy(count);
        return missed == 0
                ? Optional.empty()
                : Optional.of(count + " frames are too few to show every view, and leave out " + missed);
    }

    /** Beside the camera's pane, the orthographic ones stand still and draw a flight's path, as in its preview. */
    private static Scene withPath(Scene start, @Nullable Flight flight) {
        List<PaneView> views = start.views();
        return flight == null
                        || start.palette().bare()
                        || start.display().stage() != null
                        || views.stream().noneMatch(PaneView::isLive)
                        || views.stream().noneMatch(PaneView::isOrtho)
                ? start
                : start.withMarks(start.marks().withPath(FlightTrace.shownIn(start, flight)));
    }

    /** Half a leg is left over, for the last stage to be seen before the loop starts again. */
    private static Scene unhinged(Scene start, double share) {
        double legs = share * (Stage.UNHINGED + 0.5);
        double t = afterPause(legs);
        return start.withDisplay(start.display()
                .withStage(Math.min(Stage.UNHINGED, Math.floor(legs) + t * t * (3 - 2 * t))));
    }

    /** The progress through the current leg, from 0 to 1. */
    private static double afterPause(double legs) {
        return Math.max(0, (legs % 1 - PAUSE) / (1 - PAUSE));
    }
}
