package io.github.unhinge.ui.state;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.render.overlay.AxisTriad;
import io.github.unhinge.view.CameraHandle;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The layout of the panes, which of them is active, and where the pointer is. None of this is in the history. */
public final class PaneState {
    private final Workbench workbench;
    private final ChangeNotifier changes;
    private PaneLayout layout = PaneLayout.even(new Viewport(2, 2), null);
    private Pane active = Pane.PERSPECTIVE;

    /** In logical pixels of the whole layout; null while the pointer is elsewhere. */
    private @Nullable Pixel pointer;

    PaneState(Workbench workbench, ChangeNotifier changes) {
        this.workbench = workbench;
        this.changes = changes;
    }

    public PaneLayout layout() {
        return layout;
    }

    public void setLayout(PaneLayout changed) {
        layout = changed;
        active = Objects.requireNonNullElse(changed.alone(), active);
        changes.changed();
    }

    /** Makes a pane fill the window, or brings all four back. */
    public void toggleAlone(Pane pane) {
        setLayout(layout.withAlone(layout.alone() == null ? pane : null));
    }

    /** The pane that keys act on, which is the one last under the pointer. */
    public Pane active() {
        return active;
    }

    public void activateNext() {
        List<Pane> all = List.of(Pane.values());
        active = all.get((all.indexOf(active) + 1) % all.size());
        pointer = null;
        setLayout(layout.alone() == null ? layout : layout.withAlone(active));
    }

    /** Moves the pointer to a place in the whole layout, and makes the pane under it active. */
    public void pointAt(Pixel place) {
        active = layout.paneAt(place);
        movePointer(place);
    }

    /** Moves the pointer and leaves the active pane as it is, as during a drag. Null is away from the panes. */
    public void movePointer(@Nullable Pixel place) {
        pointer = place;
        changes.changed();
    }

    /** The pointer's place in the active pane, if it is over the panes. */
    public Optional<Pixel> pointer() {
        return Optional.ofNullable(pointer).map(place -> layout.within(active, place));
    }

    /** Where a key that stands for a click acts: at the pointer, or else in the middle of the active pane. */
    public Pixel pointerOrCentre() {
        return pointer().orElse(layout.size(active).centre());
    }

    public PaneView view(Pane pane) {
        return PaneView.of(pane, workbench.state(), workbench.state().extentOf(workbench.assembly()), layout);
    }

    /** The camera's own pipeline, which draws the Perspective pane. */
    public Camtrans camtrans() {
        return view(Pane.PERSPECTIVE).camtrans();
    }

    /** Whether the active pane shows a stage of the pipeline, and so takes no gestures. */
    public boolean activeShowsStage() {
        return active.isFlat() && workbench.display().stage() != null;
    }

    public Optional<CameraHandle> handleUnderPointer() {
        boolean offered = workbench.display().handles() && active.isFlat() && !activeShowsStage();
        return pointer().filter(pixel -> offered).flatMap(pixel -> CameraHandle.at(pixel, view(active), camtrans()));
    }

    /** The axis of the triad at a pixel of the active pane. Only the Perspective pane's triad can be clicked. */
    public Optional<Vec3> triadAxisAt(Pixel pixel) {
        return active.isFlat() ? Optional.empty() : AxisTriad.axisAt(view(active), pixel);
    }

    /** Whether the pointer is on one of the camera's handles, or on an axis of the triad. */
    public boolean isPointerOnControl() {
        return handleUnderPointer().isPresent()
                || pointer().flatMap(this::triadAxisAt).isPresent();
    }
}
