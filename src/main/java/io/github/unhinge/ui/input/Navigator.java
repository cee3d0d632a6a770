package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.move.Fit;
import io.github.unhinge.move.Focus;
import io.github.unhinge.move.TurnToView;
import io.github.unhinge.render.overlay.AxisTriad;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.ui.input.Workbench.Draft;
import io.github.unhinge.view.CameraHandle;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Takes the input of all four panes and starts the gesture that it asks for. Places are logical pixels of the whole
 * layout; buttons, modifiers and key codes are AWT's.
 */
public final class Navigator {
    /** A hand that moves no further between press and release has clicked. */
    private static final double TREMOR_PIXELS = 2;

    private static final class Press {
        final GestureStart aim;
        final int button;
        final Drag drag;
        final Draft draft;
        boolean moved;

        Press(GestureStart aim, int button, Drag drag, Draft draft) {
            this.aim = aim;
            this.button = button;
            this.drag = drag;
            this.draft = draft;
        }
    }

    private final Workbench workbench;
    private final Wheel wheel;
    private final HeldKeys keys;
    private final Toolbox toolbox;
    private final Hover hover = new Hover(this::announce);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private PaneLayout layout;

    private Pane active = Pane.PERSPECTIVE;
    private @Nullable Pixel pointer;
    private @Nullable Press press;

    public Navigator(Workbench workbench, PaneLayout layout) {
        this.workbench = workbench;
        this.layout = layout;
        this.wheel = new Wheel(workbench);
        this.toolbox = new Toolbox(workbench, this::announce);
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

    public Toolbox toolbox() {
        return toolbox;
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

    public boolean isDragging() {
        return press != null && press.draft.isOpen();
    }

    /** Whether a pane shows a stage of the pipeline, and so takes no gestures. */
    public boolean isStaged(Pane pane) {
        return pane.isFlat() && workbench.display().stage() != null;
    }

    /** What is under the pointer, while the view is at rest. */
    public Optional<Pick> hovered() {
        return pointer()
                .filter(pixel -> !workbench.isMoving() && !isOverControl())
                .flatMap(this::probeAt)
                .flatMap(hover::at);
    }

    /** The camera's handle that is under the pointer. */
    public Optional<CameraHandle> handle() {
        boolean offered = workbench.display().handles() && active.isFlat() && !isStaged(active);
        return pointer()
                .filter(pixel -> offered)
                .flatMap(pixel -> CameraHandle.at(
                        pixel, view(active), view(Pane.PERSPECTIVE).camtrans()));
    }

    /** Whether the pointer is on a handle, or on an axis of the Perspective pane's triad. */
    public boolean isOverControl() {
        return handle().isPresent() || pointer().flatMap(this::triadAxisAt).isPresent();
    }

    public Marks marks() {
        Marks.Slip slip = null;
        if (press != null
                && isDragging()
                && press.moved
                && press.drag instanceof LookDrag look
                && toolbox.tool() == Tool.LOOK) {
            slip = pointer().map(look::slip).orElse(null);
        }
        return toolbox.marks(hovered().orElse(null), slip);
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
        if (button > MouseEvent.BUTTON3 || isDragging()) {
            return;
        }
        active = layout.paneAt(place);
        pointer = place;
        if (!isStaged(active)) {
            Draft draft = workbench.begin();
            GestureStart aim = aim(layout.within(active, place));
            Tool tool = toolbox.tool().forDrag(active, button, modifiers);
            Drag drag = handle().filter(any -> button == MouseEvent.BUTTON1)
                    .<Drag>map(held -> new HandleDrag(aim, held))
                    .orElseGet(() -> tool.start(aim, toolbox));
            press = new Press(aim, button, drag, draft);
        }
        hover(place);
    }

    public void drag(Pixel place) {
        if (press != null) {
            Pixel within = layout.within(press.aim.view().pane(), place);
            press.moved |= within.distanceTo(press.aim.pixel()) > TREMOR_PIXELS;
            preview(press, within);
        }
        hover(place);
    }

    /** A click that cannot finish a measurement throws a {@link RefusedException} with the cause. */
    public void release(int button) {
        Press released = press;
        if (released == null || released.button != button) {
            return;
        }
        press = null;
        boolean clicked = !released.moved && released.draft.isOpen() && button == MouseEvent.BUTTON1;
        if (released.moved) {
            released.draft.commit();
        } else {
            released.draft.cancel();
        }
        announce();
        if (clicked) {
            click(released.aim.pixel());
        }
    }

    /** Clicks where the pointer is; with no pointer, in the middle of the active pane. */
    public void clickAtPointer() {
        click(pointer().orElse(layout.size(active).centre()));
    }

    /** Takes the wheel's precise rotation; away from the user is negative, and zooms in. */
    public void wheel(Pixel place, double rotation, int modifiers) {
        // Java reports a sideways swipe as Shift+scroll.
        if ((modifiers & InputEvent.SHIFT_DOWN_MASK) != 0 || rotation == 0 || isDragging()) {
            return;
        }
        hover(place);
        if (!isStaged(active)) {
            wheel.turn(aim(layout.within(active, place)), -rotation);
        }
    }

    /** Makes what is under the pointer the pivot; with no pointer, what is in the middle of the active pane. */
    public void pivotAtPointer() {
        if (!isStaged(active)) {
            aim(pointer().orElse(layout.size(active).centre())).pivot().ifPresent(workbench::perform);
        }
    }

    /** Fits a part or a defect in all four panes, with some of its surroundings. */
    public void focus(Bounds bounds, double margin) {
        double radius = bounds.size().equals(Vec3.ZERO)
                ? workbench.mesh().bounds().sphere().radius() / 100
                : bounds.sphere().radius();
        workbench.perform(new Focus(new Sphere(bounds.sphere().centre(), margin * radius), layout.framingSize()));
    }

    public void frame(boolean withCamera) {
        workbench.perform(new Fit(withCamera, layout.framingSize()));
    }

    /** Returns whether the key is one that moves the view while it is held. */
    public boolean keyPressed(int keyCode, boolean shift) {
        Optional<Nudge> nudge = Nudge.of(keyCode, shift);
        if (nudge.isPresent() && !isDragging()) {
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
        if (press != null && !press.moved) {
            press.draft.cancel();
        }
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

    private static void preview(Press held, Pixel pointer) {
        try {
            held.draft.preview(held.drag.to(pointer));
        } catch (RefusedException pastALimit) {
            // The last possible move stays showing.
        }
    }

    private void click(Pixel pixel) {
        Optional<Vec3> axis = triadAxisAt(pixel);
        if (axis.isPresent()) {
            workbench.perform(TurnToView.along(axis.get(), workbench.state()));
        } else {
            probeAt(pixel).flatMap(PickQuery::pick).ifPresent(toolbox::click);
        }
    }

    private Optional<Vec3> triadAxisAt(Pixel pixel) {
        return active.isFlat() ? Optional.empty() : AxisTriad.axisAt(view(active), pixel);
    }

    private Optional<PickQuery> probeAt(Pixel pixel) {
        return isStaged(active) ? Optional.empty() : Optional.of(new PickQuery(aim(pixel), workbench.display()));
    }

    private GestureStart aim(Pixel within) {
        return new GestureStart(
                workbench.state(),
                workbench.mesh(),
                view(active),
                within,
                view(Pane.PERSPECTIVE).camtrans());
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }
}
