package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.export.dxf.FlatFace;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.inspection.RecallNote;
import io.github.unhinge.render.overlay.DimensionLayout;
import io.github.unhinge.render.overlay.FindingMarks;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.render.trail.FaceViews;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.input.gesture.GestureStart;
import io.github.unhinge.ui.state.StudyState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.StageOptions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Acts on clicks in the active pane. The model is picked in the background, and a click counts only if the view is still
 * the same when the answer comes.
 */
public final class ClickController {
    /**
     * What a right click found.
     *
     * @param position in the whole layout
     * @param moves the moves that apply to the surface there, keyed by their menu text
     * @param face the side of the face there that is toward the viewer
     * @param flatFace the whole face there, if it may be flat
     */
    public record MenuTarget(
            Pixel position,
            Optional<Instance> instance,
            Map<String, Move> moves,
            Optional<FaceViews.ViewedFace> face,
            Optional<FlatFace> flatFace) {}

    private record Clicked(Optional<Integer> finding, Optional<Instance> instance) {}

    private final WindowState state;
    private final GestureStartFactory starts;
    private final Measurer measurer;
    private final TaskQueue picking;

    private Consumer<MenuTarget> menu = target -> {};

    ClickController(WindowState state, GestureStartFactory starts, Measurer measurer, TaskQueue picking) {
        this.measurer = measurer;
        this.state = state;
        this.starts = starts;
        this.picking = picking;
    }

    /** Clicks where the pointer is, or else in the middle of the active pane. */
    public void clickAtPointer() {
        click(state.panes().pointerOrCentre(), false);
    }

    /** Notes where the history is before a press that may begin a double click, once earlier clicks have been answered. */
    public void expectDoubleClick() {
        if (state.toolbox().tool() == Tool.FEATURE) {
            picking.submit(() -> true, any -> state.toolbox().measuring().expectDoubleClick());
        }
    }

    /** Measures the edge loop under the pointer, in place of what the two clicks have measured. */
    public void measureLoopAtPointer() {
        ask(
                state.panes().pointerOrCentre(),
                PickQuery::loopEdge,
                state.toolbox().measuring()::doubleClick);
    }

    /** Sets the callback that opens the context menu. */
    public void setMenu(Consumer<MenuTarget> opener) {
        menu = opener;
    }

    /**
     * Makes the point under the pointer the pivot, or else the one in the middle of the active pane. In a pane that
     * shows a stage or UVs, resets the framing instead.
     */
    public void pivotAtPointer() {
        if (state.panes().activeShowsStage()) {
            state.workbench().changeStageOptions(StageOptions::framed);
        }
        state.panes().frameUvs(true);
        ask(state.panes().pointerOrCentre(), PickQuery::pivotMove, state.workbench()::perform);
    }

    /** Looks square at the face under the pointer, or else at the one in the middle of the active pane. */
    public void lookSquareAtPointer() {
        ask(state.panes().pointerOrCentre(), PickQuery::squareMove, state.workbench()::perform);
    }

    /** Selects the part at a pixel, unless it is among those selected, and opens the menu for what is there. */
    void clickForMenu(Pixel pixel) {
        Pixel origin = state.panes().layout().origin(state.panes().active());
        Pixel position = new Pixel(origin.x() + pixel.x(), origin.y() + pixel.y());
        double eyeHeight = state.toolbox().walkSettings().eyeHeight();
        ask(
                pixel,
                query -> Optional.of(new MenuTarget(
                        position, query.instance(), movesAt(query, eyeHeight), query.faceSide(), query.flatFace())),
                target -> {
                    if (state.selected().isPossible()
                            && target.instance()
                                    .filter(state.selected().get()::contains)
                                    .isEmpty()) {
                        state.selected().click(target.instance(), false);
                    }
                    menu.accept(target);
                });
    }

    private static Map<String, Move> movesAt(PickQuery query, double eyeHeight) {
        Map<String, Move> moves = new LinkedHashMap<>();
        query.pivotMove().ifPresent(move -> moves.put("Pivot Here", move));
        query.squareMove().ifPresent(move -> moves.put("Look Square at This Face", move));
        query.standMove(eyeHeight).ifPresent(move -> moves.put("Stand Here", move));
        return moves;
    }

    /** With {@code adding}, a part is added to the selection or, with the Measure tool, measured as a whole. */
    void click(Pixel pixel, boolean adding) {
        if (state.panes().activeView().isUv()) {
            selectInUvs(pixel, adding);
            return;
        }
        Workbench workbench = state.workbench();
        Optional<Move> turn = state.panes().turnAt(pixel);
        Optional<DimensionLayout.PlacedLabel> label = measurer.labelAt(pixel);
        Optional<Integer> badge = badgeAt(pixel);
        Optional<HistoryEntry> onPath = state.panes()
                .path()
                .entryAt(state.panes().activeView(), pixel, state.toolbox().tool());
        if (turn.isPresent()) {
            state.messages().attempt(() -> workbench.perform(turn.get()));
        } else if (onPath.isPresent()) {
            workbench.goTo(onPath.get());
        } else if (label.isPresent()) {
            int index = label.get().callout().measurement();
            state.toolbox().measuring().select(index);
            RecallNote.of(workbench.state().inspection(), index).ifPresent(workbench::perform);
        } else if (badge.isPresent()) {
            state.toolbox().studies().pick(badge.get());
        } else if (state.toolbox().tool().isForPictures()) {
            PaneView view = state.panes().activeView();
            ask(
                    pixel,
                    query -> Optional.of(query.pick().map(Pick::point)),
                    point -> new PictureClicks(workbench, state.toolbox()).click(view, pixel, point));
        } else if (state.toolbox().tool() == Tool.FEATURE) {
            ask(
                    pixel,
                    query -> Optional.of(query.pick().map(Pick::aim)),
                    aim -> state.toolbox().measuring().click(aim, adding));
        } else if (state.toolbox().tool() == Tool.NOTE) {
            ask(
                    pixel,
                    query -> Optional.of(query.pick()),
                    pick -> pick.ifPresentOrElse(
                            state.toolbox()::click,
                            () -> state.messages()
                                    .refuse("That click missed the model. Click on the model to pin a note")));
        } else if (state.toolbox().tool() == Tool.WALK) {
            double eyeHeight = state.toolbox().walkSettings().eyeHeight();
            ask(pixel, query -> query.standMove(eyeHeight), workbench::perform);
        } else if (state.toolbox().tool().picks() || workbench.display().stage() != null) {
            ask(pixel, PickQuery::pick, state.toolbox()::click);
        } else {
            select(pixel, adding);
        }
    }

    /** The index of the finding whose badge is at a pixel of the active pane. */
    public Optional<Integer> badgeAt(Pixel pixel) {
        return findingMarks().flatMap(marks -> marks.badgeAt(pixel));
    }

    private Optional<FindingMarks> findingMarks() {
        return Optional.ofNullable(state.toolbox().studies().shown())
                .filter(any -> !state.panes().activeView().isUv())
                .map(shown ->
                        new FindingMarks(state.markedScene(), state.panes().active(), shown));
    }

    /** Selects the part whose face is at a pixel. A miss keeps the selection, and so the texture that is shown. */
    private void selectInUvs(Pixel pixel, boolean adding) {
        Assembly assembly = state.workbench().assembly();
        List<Instance> instances = state.workbench().visibleGeometry().instances();
        state.panes()
                .activeUvs()
                .filter(any -> state.selected().isPossible())
                .ifPresent(shown -> picking.submit(
                        () -> shown.sheet().facesAt(shown.projection().pointAt(pixel), instances), faces -> {
                            if (!faces.isEmpty() && state.workbench().assembly().equals(assembly)) {
                                state.selected().click(Optional.of(faces.get(0).instance()), adding);
                            }
                        }));
    }

    /** Selects the finding at a pixel, or else the part. */
    private void select(Pixel pixel, boolean adding) {
        StudyState studies = state.toolbox().studies();
        ShownStudy shown = studies.shown();
        Optional<FindingMarks> marks = adding ? Optional.empty() : findingMarks();
        if (marks.isEmpty() && !state.selected().isPossible()) {
            return;
        }
        ask(
                pixel,
                query -> Optional.of(new Clicked(
                        marks.flatMap(
                                found -> found.findingAt(pixel, query.pick().map(Pick::point))),
                        query.instance())),
                clicked -> {
                    if (clicked.finding().isPresent() && Objects.equals(shown, studies.shown())) {
                        studies.pick(clicked.finding().get());
                    } else if (state.selected().isPossible()) {
                        state.selected().click(clicked.instance(), adding);
                    }
                });
    }

    private <T> void ask(Pixel pixel, Function<PickQuery, Optional<T>> question, Consumer<T> onAnswer) {
        if (!state.panes().activeShowsWorld()) {
            return;
        }
        Workbench workbench = state.workbench();
        GestureStart start = starts.at(pixel);
        PickQuery query =
                new PickQuery(start, workbench.display(), state.toolbox().tool());
        picking.submit(() -> question.apply(query), answer -> {
            if (workbench.assembly().equals(start.assembly())
                    && workbench.state().camera().equals(start.state().camera())
                    && !workbench.isDrafting()) {
                state.messages().attempt(() -> answer.ifPresent(onAnswer));
            }
        });
    }
}
