package io.github.unhinge.workspace.json;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.PartIndex;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.history.History;
import io.github.unhinge.inspect.match.PointPair;
import io.github.unhinge.inspect.measure.Anchor;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.NoteView;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.Backdrops;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.OrthoFraming;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.ViewState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings a workspace of version 1 or 2 onto models that now lie differently: all that it holds in world coordinates moves
 * with the body that it was on. The names and paths of parts need no change, since {@link PartIndex} still knows them.
 */
public final class Migration {
    /** For models that lie as they always did. */
    public static final Migration NONE = new Migration(null);

    /** The first version whose coordinates are those of the present readers. */
    private static final int PRESENT_PLACES = 3;

    /** Directions that are closer than this are the same axis. */
    private static final double SAME_AXIS = 1e-6;

    private final @Nullable Lazy<Relocation> relocation;

    private Migration(@Nullable Lazy<Relocation> relocation) {
        this.relocation = relocation;
    }

    public static Migration onto(List<Model> models) {
        return models.stream().map(Model::root).noneMatch(Relocation::hasMoved)
                ? NONE
                : new Migration(new Lazy<>(
                        () -> new Relocation(Document.EMPTY.withModels(models).assembly())));
    }

    public StoredWorkspace apply(StoredWorkspace stored) {
        if (relocation == null || stored.version() >= PRESENT_PLACES) {
            return stored;
        }
        Relocation moves = relocation.get();
        // Entries share what they have measured, and go on sharing it.
        Map<Measurement, Measurement> measurements = new HashMap<>();
        History history = stored.history().mapped(state -> {
            try {
                return moved(state, moves, each -> measurements.computeIfAbsent(each, first -> moved(each, moves)));
            } catch (RefusedException outOfRange) {
                return state;
            }
        });
        return new StoredWorkspace(stored.model(), stored.added(), stored.display(), history);
    }

    /** What {@link #apply} cannot keep on the model, a sentence each. */
    public List<String> warnings(StoredWorkspace stored) {
        ViewState state = stored.history().state();
        return relocation != null
                        && stored.version() < PRESENT_PLACES
                        && !turnsBlueprints(
                                state,
                                relocation
                                        .get()
                                        .seenBy(
                                                state.camera(),
                                                state.inspection().parts()))
                ? List.of("the model now has the orientation that its file gives it, and its blueprints could not"
                        + " be turned to match; place them again")
                : List.of();
    }

    private static ViewState moved(ViewState state, Relocation moves, UnaryOperator<Measurement> measurements) {
        Inspection inspection = state.inspection();
        Transform change = moves.seenBy(state.camera(), inspection.parts());
        Plane section = inspection.section();
        List<PaneSubject> panes = state.panes().all().stream()
                .map(subject -> subject instanceof PaneSubject.SavedCamera view
                        ? new PaneSubject.SavedCamera(
                                view.name(), moved(view.camera(), moves.seenBy(view.camera(), inspection.parts())))
                        : subject)
                .toList();
        return new ViewState(
                moved(state.camera(), change),
                upAfter(state.up(), change),
                new OrthoFraming(
                        change.apply(state.ortho().centre()), state.ortho().span() * scaleOf(change)),
                state.follow(),
                new PaneSubjects(panes),
                inspection
                        .withSection(section == null ? null : moved(section, change))
                        .withMeasurements(inspection.measurements().stream()
                                .map(measurements)
                                .toList()),
                new Backdrops(state.backdrops().all().stream()
                        .map(each -> moved(each, state, change, moves))
                        .toList()));
    }

    private static Measurement moved(Measurement measurement, Relocation moves) {
        List<Anchor> anchors = measurement.anchors().stream()
                .map(each ->
                        new Anchor(moves.at(each.point(), each.part()).apply(each.point()), each.kind(), each.part()))
                .toList();
        Anchor first = measurement.anchors().get(0);
        Vec3 label = measurement.label();
        NoteView view = measurement.view();
        return new Measurement(
                measurement.kind(),
                anchors,
                moves.fingerprintFor(measurement.model()),
                measurement.name(),
                label == null ? null : moves.at(first.point(), first.part()).apply(label),
                view == null ? null : moved(view, moves),
                measurement.tolerance());
    }

    private static NoteView moved(NoteView view, Relocation moves) {
        ViewState plain = new ViewState(view.camera(), view.up(), OrthoFraming.matching(view.camera()), true);
        return moved(plain.withNoteView(view), moves, UnaryOperator.identity()).noteView();
    }

    private static Camera moved(Camera camera, Transform change) {
        return change.isIdentity()
                ? camera
                : camera.aimedAt(
                        change.apply(camera.pivot()), turned(camera.frame(), change), camera.coi() * scaleOf(change));
    }

    private static Plane moved(Plane plane, Transform change) {
        return change.isIdentity()
                ? plane
                : new Plane(
                        change.apply(plane.point()),
                        change.inverse().pullBack(plane).normal());
    }

    private static Backdrop moved(Backdrop backdrop, ViewState state, Transform change, Relocation moves) {
        if (backdrop instanceof Backdrop.Blueprint drawing) {
            return new Backdrop.Blueprint(
                    drawing.picture(),
                    drawing.opacity(),
                    turnsBlueprints(state, change)
                            ? sideAfter(drawing.side(), state.up(), change).orElseThrow()
                            : drawing.side(),
                    change.apply(drawing.centre()),
                    drawing.height() * scaleOf(change));
        }
        Backdrop.Photo photo = (Backdrop.Photo) backdrop;
        return photo.withPairs(photo.pairs().stream()
                .map(pair -> new PointPair(moves.at(pair.point(), "").apply(pair.point()), pair.pixel()))
                .toList());
    }

    /** A blueprint stands upright in an orthographic view, so it can follow only some turns. */
    private static boolean turnsBlueprints(ViewState state, Transform change) {
        return state.backdrops().all().stream()
                .allMatch(each -> !(each instanceof Backdrop.Blueprint drawing)
                        || sideAfter(drawing.side(), state.up(), change).isPresent());
    }

    private static Optional<StandardView> sideAfter(StandardView side, UpAxis up, Transform change) {
        Frame turned = turned(side.frame(up), change);
        return Stream.of(StandardView.values())
                .filter(other -> {
                    Frame frame = other.frame(upAfter(up, change));
                    return other.isFlat() && isSameAxis(frame.v(), turned.v()) && isSameAxis(frame.w(), turned.w());
                })
                .findFirst();
    }

    /** Where the former up has become the other axis that can be up, the panes go on showing the model upright. */
    private static UpAxis upAfter(UpAxis up, Transform change) {
        Vec3 turned = change.applyToDirection(up.direction()).normalized();
        return Stream.of(UpAxis.values())
                .filter(axis -> isSameAxis(axis.direction(), turned))
                .findFirst()
                .orElse(up);
    }

    private static Frame turned(Frame frame, Transform change) {
        return Frame.looking(change.applyToDirection(frame.w().negated()), change.applyToDirection(frame.v()));
    }

    private static double scaleOf(Transform change) {
        double scale = Math.cbrt(Math.abs(change.determinant()));
        return Math.abs(scale - 1) < SAME_AXIS ? 1 : scale;
    }

    private static boolean isSameAxis(Vec3 one, Vec3 other) {
        return one.distanceTo(other) < SAME_AXIS;
    }
}
