package io.github.unhinge.ui.action;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.move.Follow;
import io.github.unhinge.move.Level;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Restore;
import io.github.unhinge.move.SetProjection;
import io.github.unhinge.move.SetUpAxis;
import io.github.unhinge.move.TurnToView;
import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Tool;
import io.github.unhinge.ui.input.Workbench;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Binds the actions that work on the view and its history. */
public final class ViewActions {
    /** How many of the named views have keys. */
    public static final int KEYED_VIEWS = 9;

    private ViewActions() {}

    /** The key of a named view, counted from 0. */
    public static KeyStroke namedViewKey(int index) {
        return Keys.parse("menu " + (index + 1));
    }

    public static void bind(Actions actions, Workbench workbench, Navigator navigator) {
        bindHistory(actions, workbench);
        bindCamera(actions, workbench);
        for (Tool tool : List.of(
                Tool.TUMBLE,
                Tool.LOOK,
                Tool.WALK,
                Tool.PAN,
                Tool.ZOOM,
                Tool.AXIS,
                Tool.DISTANCE,
                Tool.ANGLE,
                Tool.CIRCLE)) {
            actions.bind(
                    ActionId.valueOf(tool.name()),
                    () -> navigator.toolbox().setTool(tool),
                    () -> navigator.toolbox().tool() == tool);
        }
        actions.bind(ActionId.FRAME, () -> navigator.frame(false));
        actions.bind(ActionId.FRAME_CAMERA, () -> navigator.frame(true));
        actions.bind(ActionId.PIVOT, navigator::pivotAtPointer);
        actions.bind(
                ActionId.ONE_PANE,
                () -> navigator.toggleAlone(navigator.activePane()),
                () -> navigator.layout().alone() != null);
        actions.bind(ActionId.NEXT_PANE, navigator::activateNextPane);
        actions.bind(
                ActionId.EVEN_PANES,
                () -> navigator.setLayout(navigator.layout().withSplit(0.5, 0.5).withAlone(null)));
    }

    private static void bindHistory(Actions actions, Workbench workbench) {
        actions.bind(ActionId.UNDO, workbench::undo);
        actions.bind(ActionId.REDO, workbench::redo);
        actions.bind(ActionId.COPY_MOVE, () -> copy(workbench.undoable()));
        actions.onRefresh(() -> {
            actions.setSubject(ActionId.UNDO, name(workbench.undoable()));
            actions.setSubject(ActionId.REDO, name(workbench.redoable()));
            actions.get(ActionId.COPY_MOVE).setEnabled(workbench.undoable() != null);
        });
        for (int i = 0; i < KEYED_VIEWS; i++) {
            int index = i;
            actions.bindKey(namedViewKey(index), () -> {
                List<Restore> views = workbench.workspace().namedViews().all();
                if (index < views.size()) {
                    workbench.perform(views.get(index));
                }
            });
        }
    }

    private static void bindCamera(Actions actions, Workbench workbench) {
        for (StandardView view : StandardView.values()) {
            actions.bind(ActionId.valueOf(view.name()), () -> workbench.perform(new TurnToView(view)));
        }
        for (UpAxis up : UpAxis.values()) {
            actions.bind(
                    up == UpAxis.Y ? ActionId.Y_UP : ActionId.Z_UP,
                    () -> workbench.perform(new SetUpAxis(up)),
                    () -> workbench.state().up() == up);
        }
        actions.bind(ActionId.LEVEL, () -> workbench.perform(new Level()));
        BooleanSupplier parallel = () -> workbench.state().camera().projection() == Projection.PARALLEL;
        actions.bind(
                ActionId.PARALLEL,
                () -> workbench.perform(
                        new SetProjection(parallel.getAsBoolean() ? Projection.PERSPECTIVE : Projection.PARALLEL)),
                parallel);
        BooleanSupplier follows = () -> workbench.state().follow();
        actions.bind(ActionId.FOLLOW, () -> workbench.perform(new Follow(!follows.getAsBoolean())), follows);
    }

    private static @Nullable String name(@Nullable Move move) {
        return move == null ? null : move.name();
    }

    private static void copy(@Nullable Move move) {
        if (move != null) {
            Clipboard.copy(move.text());
        }
    }
}
