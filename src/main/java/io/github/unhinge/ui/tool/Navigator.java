package io.github.unhinge.ui.tool;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Fit;
import io.github.unhinge.ui.tool.Workbench.Draft;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes the input of all four panes and starts the gesture that it asks for. Places are logical pixels of the whole
 * layout; buttons, modifiers and key codes are AWT's.
 */
public final class Navigator {
    /** A hand that moves no further between press and release has clicked. */
    private static final double TREMOR_PIXELS = 2;

    private static final class Press {
        final Aim aim;
        final int button;
        final Tool tool;
        final Drag drag;
        final Draft draft;
        boolean moved;

        Press(Aim aim, int button, Tool tool, Draft draft) {
            this.aim = aim;
            this.button = button;
            this.tool = tool;
            this.drag = tool.start(aim);
            this.draft = draft;
        }
    }

    private final Workbench workbench;
    private final Wheel wheel;
    private final HeldKeys keys;
    private final List<Runnable> listeners = new ArrayList<>();
    private PaneLayout layout;
    private Tool tool = Tool.TUMBLE;
    private Pane active = Pane.PERSPECTIVE;
    private @Nullable Pixel pointer;
    private @Nullable Press press;

    public Navigator(Workbench workbench, PaneLayout layout) {
        this.workbench = workbench;
        this.layout = layout;
        this.wheel = new Wheel(workbench);
        this.keys = new HeldKeys(workbench);
    }

    /** Calls the listener now, and after every change of layout, tool, active pane, pointer or drag. */
    public void watch(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    public PaneLayout layout() {
        return layout;
    }

    public void setLayout(PaneLayout changed) {
        layout = changed;
        Pane alone = changed.alone();
        active = alone == null ? active : alone;
        announce();
    }

    /** Makes a pane fill the window, or brings all four back. */
    public void toggleAlone(Pane pane) {
        setLayout(layout.withAlone(layout.alone() == null ? pane : null));
    }

    public Tool tool() {
        return tool;
    }

    public void setTool(Tool chosen) {
        tool = chosen;
        announce();
    }

    /** The pane that keys act on: the one last under the pointer. */
    public Pane activePane() {
        return active;
    }

    public void activateNextPane() {
        List<Pane> all = List.of(Pane.values());
        active = all.get((all.indexOf(active) + 1) % all.size());
        pointer = null;
        setLayout(layout.alone() == null ? layout : layout.withAlone(active));
    }

    /** The pointer's place in the active pane, if it is over the panes. */
    public Optional<Pixel> pointer() {
        return Optional.ofNullable(pointer).map(place -> layout.within(active, place));
    }

    /** The tool of the drag that is under way. */
    public Optional<Tool> dragging() {
        return Optional.ofNullable(press).filter(held -> held.draft.isOpen()).map(held -> held.tool);
    }

    public PaneView view(Pane pane) {
        return PaneView.of(pane, workbench.state(), workbench.mesh().bounds().sphere(), layout);
    }

    /** Null is away from the panes. */
    public void hover(@Nullable Pixel place) {
        pointer = place;
        if (place != null && press == null) {
            active = layout.paneAt(place);
        }
        announce();
    }

    public void press(Pixel place, int button, int modifiers) {
        // X11 reports sideways scrolling as further buttons.
        if (button > MouseEvent.BUTTON3 || dragging().isPresent()) {
            return;
        }
        active = layout.paneAt(place);
        Draft draft = workbench.begin();
        press = new Press(aim(layout.within(active, place)), button, tool.forDrag(active, button, modifiers), draft);
        hover(place);
    }

    public void drag(Pixel place) {
        if (press != null) {
            Pixel within = layout.within(press.aim.view().pane(), place);
            press.moved |= within.distanceTo(press.aim.pixel()) > TREMOR_PIXELS;
            press.draft.preview(press.drag.to(within));
        }
        hover(place);
    }

    public void release(int button) {
        Press released = press;
        if (released == null || released.button != button) {
            return;
        }
        press = null;
        if (released.moved) {
            released.draft.commit();
        } else {
            released.draft.cancel();
        }
        announce();
    }

    /** Takes the wheel's precise rotation; away from the user is negative, and zooms in. */
    public void wheel(Pixel place, double rotation, int modifiers) {
        // Java reports a sideways swipe as Shift+scroll.
        if ((modifiers & InputEvent.SHIFT_DOWN_MASK) != 0
                || rotation == 0
                || dragging().isPresent()) {
            return;
        }
        hover(place);
        wheel.turn(aim(layout.within(active, place)), -rotation);
    }

    /** Makes what is under the pointer the pivot; with no pointer, what is in the middle of the active pane. */
    public void pivotAtPointer() {
        aim(pointer().orElse(layout.size(active).centre())).pivot().ifPresent(workbench::perform);
    }

    public void frame(boolean withCamera) {
        workbench.perform(new Fit(withCamera, layout.framingSize()));
    }

    /** Returns whether the key is one that moves the view while it is held. */
    public boolean keyPressed(int keyCode, boolean shift) {
        Optional<Nudge> nudge = Nudge.of(keyCode, shift);
        if (nudge.isPresent() && dragging().isEmpty()) {
            keys.press(keyCode, nudge.get(), aim(layout.size(active).centre()));
        }
        return nudge.isPresent();
    }

    public void keyReleased(int keyCode) {
        keys.release(keyCode);
    }

    /** Ends whatever is held, for when the window will not hear of its release. */
    public void letGo() {
        keys.releaseAll();
        if (press != null) {
            release(press.button);
        }
    }

    /** Whether {@link #tick} has anything to do. */
    public boolean needsTicks() {
        return workbench.isMoving();
    }

    /** Brings glides, held keys and wheel bursts up to the present time. */
    public void tick() {
        wheel.tick();
        keys.tick();
        workbench.tick();
    }

    private Aim aim(Pixel within) {
        ViewState state = workbench.state();
        return new Aim(state, workbench.mesh(), view(active), within);
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }
}
