package io.github.unhinge.export.animation;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.ViewTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    /** The fraction of each leg, from one view or stage to the next, during which the picture stands still. */
    private static final double PAUSE = 0.3;

    /** What moves. */
    public enum Kind {
        /** The camera goes once round the up axis through its pivot. */
        TURNTABLE,
        /** The camera flies through the named views, and back to the first. */
        VIEWS,
        /** The orthographic panes go through the stages of the pipeline. */
        UNHINGE;

        /** The default length, given how many named views there are. */
        public double usualSeconds(int views) {
            return this == VIEWS ? Math.min(LONGEST, 2 * Math.max(2, views)) : 6;
        }

        /** Why the animation cannot be made of the shown panes and this many named views; empty if it can. */
        public Optional<String> obstacle(List<PaneView> shown, int views) {
            if (this == TURNTABLE && shown.stream().noneMatch(PaneView::isLive)) {
                return Optional.of("a turntable needs the perspective view, or all four");
            }
            if (this == UNHINGE && shown.stream().noneMatch(PaneView::isOrtho)) {
                return Optional.of("the unhinging needs an orthographic view, or all four");
            }
            return this == VIEWS && views < 2
                    ? Optional.of("a flight needs two named views or more")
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

    /**
     * Lists the frames. Consecutive ones that are alike become one that lasts longer.
     *
     * @throws RefusedException if there is an {@link Kind#obstacle}
     */
    public List<Shot> shots(Scene start, List<Restore> views) {
        Optional<String> obstacle = kind.obstacle(start.views(), views.size());
        if (obstacle.isPresent()) {
            throw new RefusedException(obstacle.get());
        }
        int count = (int) Math.max(2, Math.round(rate * (seconds == null ? kind.usualSeconds(views.size()) : seconds)));
        List<Shot> shots = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Scene scene = switch (kind) {
                case TURNTABLE -> turned(start, (double) i / count);
                case VIEWS -> flown(start, views, (double) i * views.size() / count);
                case UNHINGE -> unhinged(start, i / (count - 1.0));
            };
            int hundredths = 100 * (i + 1) / rate - 100 * i / rate;
            if (i > 0 && shots.get(shots.size() - 1).scene().equals(scene)) {
                hundredths += shots.remove(shots.size() - 1).hundredths();
            }
            shots.add(new Shot(scene, hundredths));
        }
        return shots;
    }

    private static Scene turned(Scene start, double share) {
        ViewState state = start.state();
        Camera camera = state.camera();
        return start.withState(state.withCamera(camera.tumbled(360 * share, 0, camera.pivot(), state.up())));
    }

    private static Scene flown(Scene start, List<Restore> views, double legs) {
        ViewState from = views.get((int) legs).apply(start.state(), start.assembly());
        ViewState to = views.get(((int) legs + 1) % views.size()).apply(start.state(), start.assembly());
        double share = afterPause(legs);
        return start.withState(share == 0 ? from : new ViewTransition(from, to).at(share));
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
