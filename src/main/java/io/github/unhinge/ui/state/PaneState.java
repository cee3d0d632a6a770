package io.github.unhinge.ui.state;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.SavedView;
import io.github.unhinge.format.picture.PictureFile;
import io.github.unhinge.inspect.uv.UvAtlas;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.orientation.TurnToView;
import io.github.unhinge.move.pane.SetPane;
import io.github.unhinge.move.position.Fit;
import io.github.unhinge.move.position.LookFrom;
import io.github.unhinge.render.overlay.AxisTriad;
import io.github.unhinge.render.overlay.ViewCube;
import io.github.unhinge.render.scene.ShownPath;
import io.github.unhinge.render.scene.ShownUvs;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.CameraHandle;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Magnifier;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ProjectionComparison;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.ViewState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout of the panes, which of them is active, and where the pointer is. None of this is in the history. */
public final class PaneState {
    private final Workbench workbench;
    private final StudyState studies;
    private final SelectedParts selected;
    private final ChangeNotifier changes;
    private final PathState path;
    private final PlanFraming plan = new PlanFraming();
    private PaneLayout layout = PaneLayout.even(new Viewport(2, 2), null);

    /** Stands in for {@link #layout} while two revisions are side by side. */
    private PaneLayout comparison = PaneLayout.sideBySide(layout.whole());

    /** The photo that the layout's magnifier is for. */
    private @Nullable PictureFile magnified;

    private Pane active = Pane.PERSPECTIVE;

    /** In logical pixels of the whole layout; null while the pointer is elsewhere. */
    private @Nullable Pixel pointer;

    private @Nullable UvAtlas uvAtlas;

    /** Whether there are annotations to read, of a saved view or all of them, and whether that enlarged the camera's pane. */
    private boolean readsAnnotations;

    private boolean enlargedForAnnotations;

    PaneState(Workbench workbench, StudyState studies, SelectedParts selected, ChangeNotifier changes) {
        this.selected = selected;
        this.workbench = workbench;
        this.studies = studies;
        this.changes = changes;
        path = new PathState(workbench, changes);
        changes.watch(this::followAnnotations);
    }

    /** Annotations cannot be read in a quarter of the window, so the camera's pane fills it while they are shown. */
    private void followAnnotations() {
        Optional<SavedView> view =
                workbench.assembly().pmi().view(workbench.state().savedView());
        boolean showsAll = workbench.display().get(RenderOptions.PMI)
                && workbench.assembly().pmi().hasAnnotations();
        if (view.isEmpty() && !showsAll) {
            if (enlargedForAnnotations && layout().alone() != null) {
                setLayout(layout().withAlone(null));
            }
            readsAnnotations = false;
            enlargedForAnnotations = false;
        } else if (!readsAnnotations
                && view.map(saved -> !saved.graphics().isEmpty()).orElse(true)) {
            readsAnnotations = true;
            Pane camera = cameraView().pane();
            enlargedForAnnotations = layout().alone() == null
                    && !layout().sideBySide()
                    && view(camera).isCamera();
            if (enlargedForAnnotations) {
                setLayout(layout().withAlone(camera));
            }
        }
    }

    public PlanFraming plan() {
        return plan;
    }

    public PathState path() {
        return path;
    }

    /** The path of the eye that the orthographic panes show, if any. */
    public Optional<ShownPath> shownPath() {
        return path.shown(layout(), workbench.state().panes().of(active()) instanceof PaneSubject.OrthoSide);
    }

    /** The workspace's layout preset, at the window's size and with the user's dividers. */
    public PaneLayout layout() {
        if (studies.isSideBySide()) {
            return comparison;
        }
        LayoutPreset preset = workbench.display().preset();
        if (!preset.equals(layout.preset())) {
            layout = layout.withPreset(preset).withAlone(null);
        }
        if (layout.magnifier().isOn() && !photo().equals(Optional.ofNullable(magnified))) {
            layout = layout.withMagnifier(Magnifier.NONE);
        }
        return layout;
    }

    /** Whether zooming in the active pane magnifies a photo with the model, and leaves the camera where it is. */
    public boolean activeMagnifies() {
        return activeView().isCamera() && photo().isPresent();
    }

    public void magnify(Magnifier magnifier) {
        magnified = photo().orElse(null);
        double photoAspect =
                photo().flatMap(PictureFile::sizeIfRead).map(Viewport::aspect).orElse(0.0);
        setLayout(layout().withMagnifier(magnifier.within(
                Math.max(photoAspect, cameraView().size().aspect()))));
    }

    private Optional<PictureFile> photo() {
        return workbench.state().backdrops().photo().map(Backdrop.Photo::picture);
    }

    public void setLayout(PaneLayout changed) {
        layout = changed.sideBySide() ? layout.withWhole(changed.whole()) : changed;
        comparison = changed.sideBySide() ? changed : PaneLayout.sideBySide(changed.whole());
        active = Objects.requireNonNullElse(changed.alone(), active);
        changes.changed();
    }

    /** Switches to a layout preset, and shows all its panes. */
    public void arrange(LayoutPreset preset) {
        arrange(preset, Map.of());
    }

    /** Also changes what some of the panes show. */
    public void arrange(LayoutPreset preset, Map<Pane, PaneSubject> subjects) {
        keepingModelInView(() -> {
            studies.leaveSideBySide();
            Stream.of(Pane.values())
                    .filter(subjects::containsKey)
                    .forEach(pane -> workbench.perform(new SetPane(pane, Objects.requireNonNull(subjects.get(pane)))));
            workbench.changeDisplay(display -> display.withPreset(preset));
            setLayout(layout().withAlone(null));
        });
    }

    /** Puts the camera beside its twin in the other projection, in place of any overlay. */
    public void showTwins() {
        workbench.set(DisplaySettings.COMPARISON, ProjectionComparison.OFF);
        arrange(
                LayoutPreset.of(LayoutPreset.Kind.TWO),
                Map.of(Pane.PERSPECTIVE, PaneSubject.LiveCamera.CAMERA, Pane.SIDE, PaneSubject.LiveCamera.TWIN));
    }

    public boolean showsTwins() {
        return layout().showsTwins(workbench.state().panes());
    }

    /** Gives each pane that shows the twin its usual view again, among four. */
    public void hideTwins() {
        if (showsTwins()) {
            arrange(
                    workbench.display().preset().kind() == LayoutPreset.Kind.TWO
                            ? LayoutPreset.FOUR
                            : workbench.display().preset(),
                    Stream.of(Pane.values())
                            .filter(pane -> workbench.state().panes().of(pane) == PaneSubject.LiveCamera.TWIN)
                            .collect(Collectors.toMap(pane -> pane, PaneSubjects.DEFAULT::of)));
        }
    }

    /** Shows all the layout's panes, with the dividers where they began. */
    public void evenOut() {
        keepingModelInView(() -> setLayout(layout().evened().withAlone(null)));
    }

    /** Fills the panes with some parts; an empty list means those that are shown. */
    public void frame(List<String> parts) {
        magnify(Magnifier.NONE);
        workbench.perform(Fit.in(layout(), workbench.state().panes(), parts));
    }

    /** Whether any visible pane shows UVs. */
    public boolean showsUvs() {
        return layout().panes().stream().anyMatch(pane -> view(pane).isUv());
    }

    /** That of the present model, once the background has built it. */
    public Optional<UvAtlas> uvAtlas() {
        return Optional.ofNullable(uvAtlas).filter(atlas -> atlas.assembly().equals(workbench.assembly()));
    }

    public void setUvAtlas(@Nullable UvAtlas built) {
        uvAtlas = built;
    }

    /** Empty unless the active pane has a UV layout to show. */
    public Optional<ShownUvs> activeUvs() {
        return uvAtlas()
                .flatMap(atlas ->
                        ShownUvs.of(atlas, activeView(), workbench.visibleGeometry(), selected.get(), studies.shown()));
    }

    /** If the active pane shows UVs, frames them all or else what is marked, and returns true. */
    public boolean frameUvs(boolean all) {
        if (activeView().subject() instanceof PaneSubject.UvPane uvs) {
            show(
                    active(),
                    uvs.framed(activeUvs()
                            .filter(any -> !all)
                            .map(ShownUvs::framingOfMarks)
                            .orElse(null)));
            return true;
        }
        return false;
    }

    public void show(Pane pane, PaneSubject subject) {
        studies.leaveSideBySide();
        workbench.perform(new SetPane(pane, subject));
    }

    /** Makes a pane fill the window, or brings the others back. */
    public void toggleAlone(Pane pane) {
        keepingModelInView(() -> setLayout(layout().withAlone(layout().alone() == null ? pane : null)));
    }

    /** Where a change of the layout crops a model that was whole, zooms out by a move. */
    private void keepingModelInView(Runnable change) {
        LayoutZoom zoom = new LayoutZoom(workbench.visibleGeometry(), workbench.state(), layout(), LayoutZoom.CLOSE_UP);
        change.run();
        perform(zoom);
    }

    /** Zooms out if the model was whole at the panes' earlier size, and is now cropped. A gesture or a flight is left alone. */
    public void keepModelInViewSince(Viewport earlier) {
        if (!workbench.isMoving()) {
            perform(new LayoutZoom(
                    workbench.visibleGeometry(), workbench.state(), layout().withWhole(earlier), LayoutZoom.WHOLE));
        }
    }

    private void perform(LayoutZoom zoom) {
        zoom.ofCamera(workbench.state(), layout()).ifPresent(workbench::perform);
        zoom.ofOrthoPanes(workbench.state(), layout()).ifPresent(workbench::perform);
    }

    /** The pane that keys act on, which is the one last under the pointer. */
    public Pane active() {
        return layout().panes().contains(active) ? active : layout().panes().get(0);
    }

    public void activate(Pane pane) {
        active = pane;
        movePointer(null);
    }

    public void activateNext() {
        List<Pane> all = layout().withAlone(null).panes();
        active = all.get((all.indexOf(active()) + 1) % all.size());
        pointer = null;
        setLayout(layout().alone() == null ? layout() : layout().withAlone(active));
    }

    /** Moves the pointer to a position in the whole layout, and makes the pane under it active. */
    public void pointAt(Pixel position) {
        active = layout().paneAt(position);
        movePointer(position);
    }

    /** Moves the pointer and leaves the active pane as it is, as during a drag. Null is away from the panes. */
    public void movePointer(@Nullable Pixel position) {
        pointer = position;
        changes.changed();
    }

    /** The pointer's position in the active pane, if it is over the panes. */
    public Optional<Pixel> pointer() {
        return Optional.ofNullable(pointer).map(position -> layout().within(active(), position));
    }

    /** Where a key that stands for a click acts: at the pointer, or else in the middle of the active pane. */
    public Pixel pointerOrCentre() {
        return pointer().orElse(layout().size(active()).centre());
    }

    public PaneView view(Pane pane) {
        ViewState state = plan.applyTo(workbench.state());
        return PaneView.of(
                pane,
                shownPath().map(shown -> state.withOrtho(shown.framing())).orElse(state),
                extent(),
                layout(),
                workbench.display().get(DisplaySettings.GATE).orElse(null));
    }

    public PaneView activeView() {
        return view(active());
    }

    public PaneView cameraView() {
        return PaneView.ofCamera(workbench.state(), extent(), layout());
    }

    /** The camera's own pipeline, which draws its pane. */
    public Camtrans camtrans() {
        return cameraView().camtrans();
    }

    /** The pipeline that is explained: the export frame's if there is one, and else the camera pane's. */
    public Camtrans pipeline() {
        return workbench
                .display()
                .get(DisplaySettings.GATE)
                .map(gate -> gate.pipeline(workbench.state().camera(), extent()))
                .orElseGet(this::camtrans);
    }

    /** Whether the active pane shows a stage of the pipeline, and so takes no gestures. */
    public boolean activeShowsStage() {
        return workbench.display().stage() != null && activeView().isOrtho();
    }

    /** Whether a pixel of the active pane stands for a ray of the world, as it does not in a stage or in UV space. */
    public boolean activeShowsWorld() {
        return !activeShowsStage() && !activeView().isUv();
    }

    /** Whether a gesture can move the active pane's view. A named view stays still. */
    public boolean activeMoves() {
        return activeView().isLive() || (activeView().isOrtho() && !activeShowsStage());
    }

    public Optional<CameraHandle> handleUnderPointer() {
        boolean offered =
                workbench.display().get(DisplaySettings.HANDLES) && activeView().isOrtho() && !activeShowsStage();
        return pointer().filter(pixel -> offered).flatMap(pixel -> CameraHandle.at(pixel, activeView(), camtrans()));
    }

    /** The direction of the view cube's cell that is under the pointer. */
    public Optional<Vec3> cubeUnderPointer() {
        return pointer().flatMap(pixel -> ViewCube.directionAt(activeView(), pixel));
    }

    /** The turn that a click at a pixel of the active pane asks of the view cube or the camera's triad. */
    public Optional<Move> turnAt(Pixel pixel) {
        PaneView view = activeView();
        if (view.isUv()) {
            return Optional.empty();
        }
        return ViewCube.directionAt(view, pixel)
                .<Move>map(direction -> new LookFrom(direction, null))
                .or(() -> AxisTriad.axisAt(view, pixel)
                        .filter(axis -> view.isLive())
                        .map(axis -> TurnToView.along(axis, workbench.state())));
    }

    /** Whether the pointer is on one of the camera's handles, the view cube or an axis of the triad. */
    public boolean isPointerOnControl() {
        return handleUnderPointer().isPresent()
                || (pointer != null && path.pointed().isPresent())
                || pointer().flatMap(this::turnAt).isPresent();
    }

    private Sphere extent() {
        return workbench.state().extentOf(workbench.assembly());
    }
}
