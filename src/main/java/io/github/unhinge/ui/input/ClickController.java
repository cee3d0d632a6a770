package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.TurnToView;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.input.gesture.GestureStart;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Acts on clicks in the active pane. The model is picked in the background, and a click counts only if the view is still
 * the same when the answer comes.
 */
public final class ClickController {
    private final WindowState state;
    private final GestureStarts starts;
    private final TaskQueue picking;

    private Consumer<Pixel> menu = place -> {};

    ClickController(WindowState state, GestureStarts starts, TaskQueue picking) {
        this.state = state;
        this.starts = starts;
        this.picking = picking;
    }

    /** Clicks where the pointer is, or else in the middle of the active pane. */
    public void clickAtPointer() {
        click(state.panes().pointerOrCentre(), false);
    }

    /** Says what opens the parts' menu, at a place in the whole layout. */
    public void setMenu(Consumer<Pixel> opener) {
        menu = opener;
    }

    /** Makes the point under the pointer the pivot, or else the one in the middle of the active pane. */
    public void pivotAtPointer() {
        ask(state.panes().pointerOrCentre(), PickQuery::pivotMove, state.workbench()::perform);
    }

    /** Selects the part at a pixel, unless it is among those selected, and opens the menu for the selection. */
    void clickForMenu(Pixel pixel) {
        Pixel origin = state.panes().layout().origin(state.panes().active());
        if (state.selected().isPossible()) {
            ask(pixel, query -> Optional.of(query.instance()), clicked -> {
                if (clicked.filter(state.selected().get()::contains).isEmpty()) {
                    state.selected().click(clicked, false);
                }
                menu.accept(new Pixel(origin.x() + pixel.x(), origin.y() + pixel.y()));
            });
        }
    }

    /** {@code adding} is whether a part is added to the selection, and does not replace it. */
    void click(Pixel pixel, boolean adding) {
        Workbench workbench = state.workbench();
        Optional<Vec3> axis = state.panes().triadAxisAt(pixel);
        if (axis.isPresent()) {
            state.messages().attempt(() -> workbench.perform(TurnToView.along(axis.get(), workbench.state())));
        } else if (state.toolbox().tool().picks() || workbench.display().stage() != null) {
            ask(pixel, PickQuery::pick, state.toolbox()::click);
        } else if (state.selected().isPossible()) {
            ask(
                    pixel,
                    query -> Optional.of(query.instance()),
                    clicked -> state.selected().click(clicked, adding));
        }
    }

    private <T> void ask(Pixel pixel, Function<PickQuery, Optional<T>> question, Consumer<T> onAnswer) {
        if (state.panes().activeShowsStage()) {
            return;
        }
        Workbench workbench = state.workbench();
        GestureStart start = starts.at(pixel);
        PickQuery query = new PickQuery(start, workbench.display());
        picking.submit(() -> question.apply(query), answer -> {
            if (workbench.assembly().equals(start.assembly())
                    && workbench.state().camera().equals(start.state().camera())
                    && !workbench.isDrafting()) {
                state.messages().attempt(() -> answer.ifPresent(onAnswer));
            }
        });
    }
}
