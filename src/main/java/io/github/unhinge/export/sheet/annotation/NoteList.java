package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.render.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbered list of all that is not written out in a view, and the flags that point at its places. */
final class NoteList {
    /** More flags than this would not go round a view. The rest of the list gives coordinates instead. */
    private static final int MAX_FLAGS = 72;

    private final ViewChooser chooser;
    private final Units units;
    private final double size;
    private final List<SheetAnnotations.ListedNote> notes = new ArrayList<>();

    NoteList(Scene scene, ViewChooser chooser, Units units) {
        this.chooser = chooser;
        this.units = units;
        size = scene.assembly().bounds().box().diagonal();
    }

    List<SheetAnnotations.ListedNote> notes() {
        return List.copyOf(notes);
    }

    /** Adds an entry with no flag, and returns its number. */
    int add(String text) {
        notes.add(new SheetAnnotations.ListedNote(notes.size() + 1, text));
        return notes.size();
    }

    /** Adds an entry that includes the coordinates of its point. */
    void addAt(String text, String remark, Vec3 point) {
        add(text + " (" + remark + "at " + units.position(point, size) + ")");
    }

    /**
     * Adds an entry with a flag.
     *
     * @param trace a path that is drawn with it, such as the distance that was measured
     */
    void flag(String id, String text, Vec3 point, List<Vec3> trace) {
        chooser.choose(id, "it lies outside that view", plan -> merit(plan, point, trace))
                .ifPresentOrElse(
                        plan -> {
                            List<Vec3> shown = trace.stream()
                                    .map(offsetOf(point, plan.view)::plus)
                                    .toList();
                            plan.trace(shown);
                            shown.forEach(each -> plan.dots.add(plan.view.at(each)));
                            plan.leaders.add(leader(
                                    id,
                                    AnnotationText.number(add(text), AnnotationText.Surround.HEXAGON),
                                    point,
                                    plan.view,
                                    null));
                        },
                        () -> addAt(text, "", point));
    }

    /** A view that shows the point comes first, and then the emptiest. */
    static double merit(ViewPlan plan, Vec3 point, List<Vec3> trace) {
        AnnotatedView view = plan.view;
        Vec3 offset = offsetOf(point, view);
        if (!view.frames(point.plus(offset))
                || !trace.stream().map(offset::plus).allMatch(view::frames)) {
            return ViewChooser.IMPOSSIBLE;
        }
        if (plan.leaders.size() >= MAX_FLAGS) {
            return ViewChooser.ONLY_IF_CHOSEN;
        }

        double preferred = switch (view.kind()) {
            case DETAIL -> 6;
            case PICTORIAL -> 3;
            case PRINCIPAL, SECTION -> 1;
            case EXPLODED -> 0;
        };
        List<Vec3> ends = trace.isEmpty() ? List.of(point) : List.of(trace.get(0), trace.get(trace.size() - 1));
        double seen = (double) ends.stream()
                        .map(offset::plus)
                        .filter(view.visibility()::sees)
                        .count()
                / ends.size();
        // A slanting line in an orthographic view would be taken for a true length, or for an edge.
        boolean slanting = !trace.isEmpty() && view.kind() == AnnotatedView.Kind.PICTORIAL;
        // On a face that is seen edge on, a point could be anywhere across it.
        boolean faceOn = !view.isParallel() || view.outline().isBlank(view.at(point.plus(offset)), view.resolution());
        return 4 * MAX_FLAGS * (seen + (slanting ? 0.75 : 0))
                + (faceOn ? MAX_FLAGS / 2.0 : 0)
                + preferred
                + Math.max(0, 2 * MAX_FLAGS - plan.load());
    }

    /** A leader to a point of the assembled model. It ends in a ring if the point is hidden. */
    static Leader leader(String id, AnnotationText text, Vec3 point, AnnotatedView view, @Nullable Vec2 toward) {
        Vec3 shown = point.plus(offsetOf(point, view));
        return new Leader(
                id,
                text,
                List.of(LeaderTarget.point(view.at(shown))),
                view.visibility().sees(shown) ? Leader.LeaderEnd.DOT : Leader.LeaderEnd.RING,
                toward);
    }

    /** In an exploded view, a point goes with the part that it is on. */
    private static Vec3 offsetOf(Vec3 point, AnnotatedView view) {
        VisibleGeometry geometry = view.geometry();
        return !view.isExploded()
                ? Vec3.ZERO
                : SurfacePoint.nearest(geometry.instances(), point, Double.POSITIVE_INFINITY)
                        .map(at -> geometry.offset(at.instance()))
                        .orElse(Vec3.ZERO);
    }
}
