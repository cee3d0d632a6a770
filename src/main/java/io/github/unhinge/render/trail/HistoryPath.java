package io.github.unhinge.render.trail;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.pipeline.ShapeProjector;
import io.github.unhinge.render.scene.EyePath;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.PaneView;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The path of the eye through a history, and the entry that each piece of it stands for. The newest moves are lines that
 * fade with age. Older ones are dots, thinned on a grid, so that a history of any length costs the same to draw.
 */
public final class HistoryPath {
    /** More lines than these are a tangle. */
    private static final int MOST_LINES = 60;

    private static final int MOST_BRANCH_LINES = 30;
    private static final int MOST_DOTS = 1000;

    /** The finest grid for the dots has about one cell to a pixel. */
    private static final int FINEST_GRID = 512;

    /** A line fades by half, toward the least opacity, in this many moves. */
    private static final double HALF_LIFE = 10;

    private static final double LEAST_OPACITY = 0.22;
    private static final double BRANCH_OPACITY = 0.5;

    private static final double STOP_REACH = 7;
    private static final double LINE_REACH = 4;

    /** The eye's way to an entry. */
    private record PathLeg(HistoryEntry entry, EyePath.PathLine line) {}

    private final List<PathLeg> legs = new ArrayList<>();

    /** The entries that the pointer can find at their eyes, in the order in which it prefers those that coincide. */
    private final List<HistoryEntry> stops = new ArrayList<>();

    private final List<HistoryEntry> dotted;
    private final EyePath drawn;

    /** Visits every entry, so it is not for the event thread. The list must be a copy of the history's. */
    public HistoryPath(List<HistoryEntry> entries, HistoryEntry current, List<Restore> views, Sphere model) {
        List<HistoryEntry> toPresent = new ArrayList<>();
        BitSet leadsToPresent = new BitSet();
        for (HistoryEntry at = current; at != null; at = at.parent()) {
            toPresent.add(at);
            leadsToPresent.set(at.index());
        }
        List<HistoryEntry> branches = new ArrayList<>(entries);
        branches.removeIf(entry -> leadsToPresent.get(entry.index()));
        Collections.reverse(branches);
        List<HistoryEntry> older = new ArrayList<>(trace(toPresent, MOST_LINES, false));
        older.addAll(trace(branches, MOST_BRANCH_LINES, true));
        legs.forEach(leg -> stops.add(Objects.requireNonNull(leg.entry().parent())));

        List<EyePath.PathCamera> cameras = views.stream()
                .map(view -> new EyePath.PathCamera(
                        String.valueOf(view.viewName()), view.view().camera()))
                .toList();
        Box box = framed(eyeOf(current), older, cameras, model);
        dotted = thinned(older, box);
        List<EyePath.PathLine> lines =
                new ArrayList<>(legs.stream().map(PathLeg::line).toList());
        Collections.reverse(lines);
        String caption =
                older.isEmpty() ? "" : "The last " + NumberText.count(legs.size(), "move") + "; dots mark older ones";
        drawn = new EyePath(lines, dotted.stream().map(HistoryPath::eyeOf).toList(), cameras, caption, box);
    }

    public EyePath drawn() {
        return drawn;
    }

    /** Whether the eye has never moved, and no view has a name. */
    public boolean isEmpty() {
        return legs.isEmpty() && drawn.cameras().isEmpty();
    }

    /** The entry whose eye is at a pixel of an orthographic pane, or else the one whose move passes through it. */
    public Optional<HistoryEntry> entryAt(PaneView view, Pixel pixel) {
        ShapeProjector projector = ShapeProjector.atAnyDepth(view);
        ToDoubleFunction<HistoryEntry> toEye =
                entry -> projector.point(eyeOf(entry)).map(pixel::distanceTo).orElse(Double.POSITIVE_INFINITY);
        return nearest(stops, toEye, STOP_REACH)
                .or(() -> nearest(legs, leg -> distance(projector, leg.line().points(), pixel), LINE_REACH)
                        .map(PathLeg::entry))
                .or(() -> nearest(dotted, toEye, LINE_REACH));
    }

    /** Makes lines of the first entries that move the eye, and returns the rest. They come newest first. */
    private List<HistoryEntry> trace(List<HistoryEntry> entries, int most, boolean branch) {
        int made = 0;
        Vec3 last = null;
        for (int i = 0; i < entries.size(); i++) {
            HistoryEntry entry = entries.get(i);
            HistoryEntry parent = entry.parent();
            if (parent == null) {
                continue;
            }
            if (made == most) {
                return entries.subList(i, entries.size());
            }
            Vec3 eye = eyeOf(entry);
            if (!eye.equals(last) && stops.size() < MOST_DOTS) {
                stops.add(entry);
                last = eye;
            }
            List<Vec3> points = EyeArc.of(parent.state(), entry.move(), eye);
            if (points.stream().anyMatch(point -> !point.equals(eye))) {
                double opacity = LEAST_OPACITY + (1 - LEAST_OPACITY) * Math.pow(0.5, made++ / HALF_LIFE);
                legs.add(new PathLeg(
                        entry, new EyePath.PathLine(points, branch ? BRANCH_OPACITY * opacity : opacity, branch)));
            }
        }
        return List.of();
    }

    private Box framed(Vec3 present, List<HistoryEntry> older, List<EyePath.PathCamera> cameras, Sphere model) {
        List<Vec3> eyes = Stream.concat(
                        Stream.concat(stops.stream(), older.stream()).map(HistoryPath::eyeOf),
                        cameras.stream().map(each -> each.camera().eye()))
                .toList();
        double limit = PathFraming.reach(eyes, model);
        return Stream.concat(eyes.stream(), legs.stream().flatMap(leg -> leg.line().points().stream()))
                .filter(point -> point.distanceTo(model.centre()) <= limit)
                .map(Box::of)
                .reduce(Box.of(present), Box::union);
    }

    /** The first entry in each cell of the finest grid that leaves few enough. */
    private static List<HistoryEntry> thinned(List<HistoryEntry> entries, Box box) {
        List<HistoryEntry> kept = entries;
        double cell = Math.max(box.diagonal() / FINEST_GRID, Double.MIN_NORMAL);
        do {
            Set<Vec3> cells = new HashSet<>();
            List<HistoryEntry> firsts = new ArrayList<>();
            for (HistoryEntry entry : kept) {
                Vec3 offset = eyeOf(entry).minus(box.min());
                if (cells.add(
                        new Vec3((int) (offset.x() / cell), (int) (offset.y() / cell), (int) (offset.z() / cell)))) {
                    firsts.add(entry);
                }
            }
            kept = firsts;
            cell *= 2;
        } while (kept.size() > MOST_DOTS);
        return kept;
    }

    private static double distance(ShapeProjector projector, List<Vec3> points, Pixel pixel) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            Optional<Line2D> line = projector.line(points.get(i - 1), points.get(i));
            if (line.isPresent()) {
                least = Math.min(least, line.get().ptSegDist(pixel.x(), pixel.y()));
            }
        }
        return least;
    }

    /** The first of those that are equally near. */
    private static <T> Optional<T> nearest(List<T> items, ToDoubleFunction<T> distance, double reach) {
        T best = null;
        double least = reach;
        for (T item : items) {
            double pixels = distance.applyAsDouble(item);
            if (pixels < least) {
                least = pixels;
                best = item;
            }
        }
        return Optional.ofNullable(best);
    }

    private static Vec3 eyeOf(HistoryEntry entry) {
        return entry.state().camera().eye();
    }
}
