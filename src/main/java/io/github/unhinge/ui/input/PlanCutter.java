package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.Visibility;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.move.position.Walk;
import io.github.unhinge.task.LatestAnswer;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the model at the eye's height while the user walks in it, for the Top pane to show as a plan. It slices in the
 * background, and the last plan shows until the next is ready. The cut is no part of the state.
 */
public final class PlanCutter {
    /** During a walk, the model is cut again once the eye is this fraction of its height from the cut. */
    private static final double SLACK = 0.15;

    /** Turning the head moves the eye only by rounding: less than this fraction of the distance to the pivot. */
    private static final double STILL = 1e-9;

    /** How far back in the history a walk is looked for, since that is done at every change. */
    private static final int MAX_MOVES_SINCE = 100;

    private record PlanKey(Assembly assembly, Visibility uncut, UpAxis up, double level) {
        boolean cutsSameAs(PlanKey other) {
            return assembly.equals(other.assembly) && uncut.equals(other.uncut) && up == other.up;
        }
    }

    private record CutPlan(PlanKey key, VisibleGeometry geometry) {}

    private final WindowState state;
    private final LatestAnswer<PlanKey, VisibleGeometry> cuts;
    private @Nullable CutPlan latest;

    PlanCutter(WindowState state, TaskQueue queue) {
        this.state = state;
        cuts = new LatestAnswer<>(queue, this::receive, failed -> {});
        state.changes().watch(this::update);
    }

    /** What Top shows in place of the whole model, if anything. */
    public Optional<VisibleGeometry> plan() {
        PlanKey key = presentKey();
        return Optional.ofNullable(latest)
                .filter(plan -> plan.key().cutsSameAs(key) && isWanted())
                .map(CutPlan::geometry);
    }

    private void receive(PlanKey key, VisibleGeometry geometry) {
        if (cuts.question() != null) {
            latest = new CutPlan(key, geometry);
            state.changes().changed();
        }
    }

    private void update() {
        followWalker();
        if (!isWanted()) {
            cuts.forget();
            latest = null;
            return;
        }
        PlanKey key = presentKey();
        PlanKey asked = cuts.question();
        double slack = state.workbench().isMoving()
                ? SLACK * state.toolbox().walkSettings().eyeHeight()
                : 0;
        if (asked == null || !asked.cutsSameAs(key) || Math.abs(asked.level() - key.level()) > slack) {
            Inspector inspector = state.workbench().workspace().inspector();
            cuts.ask(key, () -> cut(inspector, key));
        }
    }

    /** Once begun, it goes on outside the model too, or the panes would jump back at the door. */
    private void followWalker() {
        PaneState panes = state.panes();
        if (!isWanted() && !(panes.plan().isFollowing() && isWalking())) {
            panes.plan().reset();
        } else if (panes.shownPath().isEmpty() && (panes.plan().isFollowing() || hasArrived())) {
            top().ifPresent(top -> panes.plan().follow(state.workbench().shownState(), top));
        }
    }

    /** Following a glide from far outside would drag the plan to the edge of its pane. */
    private boolean hasArrived() {
        return state.workbench().shownState().equals(state.workbench().state());
    }

    private Optional<PaneView> top() {
        PaneState panes = state.panes();
        return panes.layout().panes().stream()
                .map(panes::view)
                .filter(PaneView::isTop)
                .findFirst();
    }

    private PlanKey presentKey() {
        ViewState view = state.workbench().state();
        return new PlanKey(
                state.workbench().assembly(),
                view.inspection().visibility(),
                view.up(),
                view.camera().eye().dot(view.up().direction()));
    }

    /** The user's own section, study or stage comes first, and a tool that picks must not measure a cut that the state lacks. */
    private boolean isWanted() {
        Workbench workbench = state.workbench();
        Toolbox toolbox = state.toolbox();
        return isWalking()
                && !toolbox.tool().picks()
                && toolbox.studies().shown() == null
                && workbench.state().inspection().section() == null
                && workbench.display().stage() == null
                && workbench.assembly().faceCount() > 0
                && top().isPresent()
                && workbench
                        .assembly()
                        .bounds()
                        .box()
                        .grown(2 * toolbox.walkSettings().eyeHeight())
                        .contains(workbench.state().camera().eye());
    }

    /** A walk lasts until some other move takes the eye away, or else the plan would come and go with each key. */
    private boolean isWalking() {
        Workbench workbench = state.workbench();
        if (state.toolbox().tool() == Tool.WALK || workbench.undoable() instanceof Walk) {
            return true;
        }
        Camera camera = workbench.state().camera();
        HistoryEntry entry = workbench.workspace().history().current();
        for (int back = 0; entry != null && back < MAX_MOVES_SINCE; back++, entry = entry.parent()) {
            if (entry.state().camera().eye().distanceTo(camera.eye()) > STILL * camera.coi()) {
                return false;
            }
            if (entry.move() instanceof Walk) {
                return true;
            }
        }
        return false;
    }

    private static VisibleGeometry cut(Inspector inspector, PlanKey key) {
        Vec3 up = key.up().direction();
        Visibility uncut = key.uncut();
        VisibleGeometry geometry = inspector.visible(new Visibility(
                uncut.shown(), uncut.seeThrough(), uncut.explode(), new Plane(up.times(key.level()), up)));
        geometry.section();
        return geometry;
    }
}
