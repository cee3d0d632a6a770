package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.mesh.ClosePoints;
import io.github.unhinge.render.figure.ApparentLength;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ProjectionComparison;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Colouring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Assigns each dimension to a pane, preferring one in which it is not foreshortened. */
final class Callouts {
    /** More labels than this could not be read. The latest measurements are the ones shown. */
    public static final int MAX_LABELS = 60;

    /** More centre marks than this would obscure the model. */
    private static final int MAX_CENTRES = 400;

    /** The sine of the angle within which a dimension counts as not foreshortened. */
    static final double TRUE_SINE = 1e-3;

    /** A hole still shows as an opening if the cosine between its axis and the line of sight is above this. */
    private static final double OPEN_COSINE = 0.7;

    /** Notes go to other views once they cover this fraction of the camera's, and a long one is cut to it. */
    static final double MAX_COVERED = 0.25;

    /** Of a measurement's name. A note is never shortened here. */
    private static final int MAX_TEXT = 48;

    private final Scene scene;
    private final List<PaneView> views;
    private final Units units;
    /** Whether the projections are being compared, so that a distance also says how long it looks. */
    private boolean apparent;

    private final Map<Pane, List<Callout>> byPane = new EnumMap<>(Pane.class);

    private Callouts(Scene scene, List<PaneView> views, Units units) {
        this.scene = scene;
        this.views = views;
        this.units = units;
        views.forEach(view -> byPane.put(view.pane(), new ArrayList<>()));
    }

    /**
     * Callouts for the window. Each orthographic pane has its own overall sizes, and the camera's pane repeats the
     * selected measurement.
     */
    static Callouts inPanes(Scene scene) {
        Callouts callouts = new Callouts(
                scene,
                scene.views().stream()
                        .filter(view -> view.stageTransform() == null && !view.isUv())
                        .toList(),
                scene.units());
        Marks.MeasuredValues measuring = scene.marks().measuring();
        callouts.apparent = scene.showsTwins()
                || scene.display().get(DisplaySettings.COMPARISON) != ProjectionComparison.OFF
                || scene.display().get(RenderOptions.COLOURING) == Colouring.DISTORTION;
        callouts.addHoles();
        callouts.addMeasurements(measuring == null ? -1 : measuring.selected());
        callouts.addOverall();
        return callouts;
    }

    public List<Callout> in(Pane pane) {
        return byPane.getOrDefault(pane, List.of());
    }

    /** Whether a view shows a dimension at its true size or angle. */
    static boolean isTrueSize(Dimension dimension, PaneView view) {
        Vec3 sight = view.camera().frame().w();
        if (view.camera().projection() != Projection.PARALLEL) {
            return false;
        }
        if (dimension instanceof Dimension.Linear line) {
            return Math.abs(line.delta().unitOrZero().dot(sight)) < TRUE_SINE;
        }
        if (dimension instanceof Dimension.Angular angle) {
            return Stream.of(angle.first(), angle.second())
                    .allMatch(end ->
                            Math.abs(end.minus(angle.corner()).unitOrZero().dot(sight)) < TRUE_SINE);
        }
        Vec3 facing = facing(dimension);
        return facing.equals(Vec3.ZERO) || Math.abs(facing.dot(sight)) > OPEN_COSINE;
    }

    private static Vec3 facing(Dimension dimension) {
        if (dimension instanceof Dimension.Radial round) {
            return round.axis();
        }
        return dimension instanceof Dimension.Pointer pointer
                ? pointer.normal()
                : dimension instanceof Dimension.Linear line ? line.axis() : Vec3.ZERO;
    }

    private void addMeasurements(int selected) {
        List<Measurement> all = scene.state().inspection().measurements();
        for (int i = 0; i < all.size(); i++) {
            Measurement measurement = all.get(i);
            MeasurementResult result = i >= all.size() - MAX_LABELS || i == selected
                    ? scene.result(measurement).orElse(null)
                    : null;
            if (result != null) {
                String text = result.labelWithTolerance(
                        measurement.isNote() ? measurement.name() : Quote.shortened(measurement.name(), MAX_TEXT),
                        measurement.tolerance(),
                        units);
                add(
                        new Callout(kindOf(measurement, result), text, result.dimension(), i, measurement.label()),
                        i == selected);
            }
        }
    }

    /** A pane that has no twin beside it gives both projections. */
    private Callout withApparentLength(Callout callout, Dimension.Linear line, PaneView view) {
        Function<Projection, String> looks =
                projection -> ApparentLength.text(line.from(), line.to(), view.in(projection, scene.extent()), units);
        String text = scene.showsTwins()
                ? looks.apply(view.camera().projection())
                : looks.apply(Projection.PERSPECTIVE) + ", in parallel " + looks.apply(Projection.PARALLEL);
        return new Callout(
                callout.kind(), callout.text() + " · looks " + text, line, callout.measurement(), callout.label());
    }

    private static Callout.Kind kindOf(Measurement measurement, MeasurementResult result) {
        if (result.quantity() == MeasurementResult.Quantity.STALE
                || result.quantity() == MeasurementResult.Quantity.FAILED) {
            return measurement.isNote() ? Callout.Kind.STALE_NOTE : Callout.Kind.STALE;
        }
        return switch (measurement.kind()) {
            case NOTE -> Callout.Kind.NOTE;
            case CIRCLE -> Callout.Kind.TRACED;
            default -> Callout.Kind.PLAIN;
        };
    }

    /** Of the views that frame a note's point, the camera's while that has room, and else the one with the fewest notes. */
    private Optional<PaneView> bestForNote(Callout note) {
        Vec3 point = note.dimension().points().get(0);
        List<PaneView> framing =
                views.stream().filter(view -> view.frames(point)).toList();
        return framing.stream()
                .filter(view -> view.isLive()
                        && (coveredByNotes(view) == 0 || coveredByNotes(view) + fractionOf(view, note) <= MAX_COVERED))
                .findFirst()
                .or(() -> framing.stream().min(Comparator.comparingDouble(this::coveredByNotes)))
                .or(() -> bestFor(note.dimension()));
    }

    private double coveredByNotes(PaneView view) {
        return in(view.pane()).stream()
                .filter(Callout::isNote)
                .mapToDouble(note -> fractionOf(view, note))
                .sum();
    }

    private static double fractionOf(PaneView view, Callout note) {
        return NoteLabel.area(note.text()) / (view.size().width() * view.size().height());
    }

    private void add(Callout callout, boolean alsoInCamera) {
        Optional<PaneView> best = callout.isNote() ? bestForNote(callout) : bestFor(callout.dimension());
        if (apparent && callout.kind() == Callout.Kind.PLAIN && callout.dimension() instanceof Dimension.Linear line) {
            best.filter(view -> !view.isLive())
                    .ifPresent(view -> in(view.pane()).add(callout));
            views.stream()
                    .filter(PaneView::isLive)
                    .forEach(view -> in(view.pane()).add(withApparentLength(callout, line, view)));
            return;
        }
        best.ifPresent(view -> in(view.pane()).add(callout));
        views.stream()
                .filter(view -> alsoInCamera && view.isCamera() && !best.equals(Optional.of(view)))
                .forEach(view -> in(view.pane()).add(callout));
    }

    /**
     * Chooses a dimension's view. Among those where it is not foreshortened, it prefers orthographic ones, then one
     * along its axis or facing a flat model, then the least crowded. If there is none, it takes the camera's. The score's powers of ten rank
     * these criteria.
     */
    private Optional<PaneView> bestFor(Dimension dimension) {
        boolean anywhere = dimension instanceof Dimension.Chain
                || (dimension instanceof Dimension.Pointer pointer
                        && pointer.normal().equals(Vec3.ZERO));
        return views.stream().max(Comparator.comparingDouble(view -> {
            Vec3 sight = view.camera().frame().w();
            double along = Math.abs(facing(dimension).dot(sight));
            if (!isTrueSize(dimension, view) || anywhere) {
                double foreshortening = dimension instanceof Dimension.Linear line
                        ? Math.abs(line.delta().unitOrZero().dot(sight))
                        : -along;
                return (view.isLive() ? 10 : 0) - foreshortening;
            }
            double square = isEdgeOn(view) ? -1 : Math.rint(along * 8) / 8;
            return 1e5 + (view.isOrtho() ? 1e4 : 0) + 1e3 * square - linearsIn(view);
        }));
    }

    /** Whether the model is flat, and the view shows it as a line. */
    private boolean isEdgeOn(PaneView view) {
        Vec3 size = scene.assembly().framedBounds().size();
        Frame frame = view.camera().frame();
        return Math.min(Math.abs(size.dot(frame.u())), Math.abs(size.dot(frame.v())))
                        <= ClosePoints.ROUNDING * size.maxAbs()
                && view.isOrtho();
    }

    private long linearsIn(PaneView view) {
        return in(view.pane()).stream()
                .filter(callout -> callout.kind() != Callout.Kind.CENTRE)
                .count();
    }

    private void addHoles() {
        List<HoleGroup> groups = scene.display().get(RenderOptions.HOLES) ? scene.holes() : List.of();
        int count = groups.stream().mapToInt(group -> group.holes().size()).sum();
        for (HoleGroup group : groups.subList(0, Math.min(groups.size(), MAX_LABELS))) {
            Pane pane = bestFor(mouthOf(group.size())).map(PaneView::pane).orElse(null);
            for (int i = 0; i < group.holes().size() && pane != null && count <= MAX_CENTRES; i++) {
                addCentre(group.holes().get(i).drilling(), pane);
            }
            if (pane != null) {
                String text = units.approximately(group.size().error())
                        + HoleText.of(group, units)
                        + HoleText.slant(group.size(), units);
                in(pane).add(new Callout(Callout.Kind.PLAIN, text, mouthOf(outermost(group, groups))));
            }
        }
    }

    /**
     * The outermost hole of a group, which needs the shortest leader. Groups alternate between left and right, to
     * spread the leaders out.
     */
    private Drilling outermost(HoleGroup group, List<HoleGroup> all) {
        Vec3 middle = scene.extent().centre();
        Vec3 corner = new Vec3(all.indexOf(group) % 2 == 0 ? -1 : 1, 1, 1);
        return group.holes().stream()
                .map(PlacedDrilling::drilling)
                .max(Comparator.comparingDouble(
                        hole -> hole.centre().minus(middle).dot(corner)))
                .orElseThrow();
    }

    private void addCentre(Drilling hole, Pane facing) {
        for (PaneView view : views) {
            Dimension.Linear axis =
                    new Dimension.Linear(hole.mouth().plus(-hole.depth(), hole.axis()), hole.mouth(), Vec3.ZERO);
            if (view.isOrtho() && view.pane() == facing) {
                in(facing).add(new Callout(Callout.Kind.CENTRE, "", mouthOf(hole)));
            } else if (view.isOrtho() && scene.display().get(RenderOptions.DASHED) && isTrueSize(axis, view)) {
                in(view.pane()).add(new Callout(Callout.Kind.CENTRE, "", axis));
            }
        }
    }

    /** For a slot, one of its ends. */
    private static Dimension.Radial mouthOf(Drilling hole) {
        return Dimension.Radial.ofRim(hole, hole.mouth(), hole.mouthDiameter());
    }

    /** The width goes below a view and the height to its right. A size that a section shortens is left out. */
    private void addOverall() {
        Bounds whole = scene.display().get(RenderOptions.OVERALL)
                ? scene.visibleGeometry().assembledBounds().orElse(null)
                : null;
        if (whole == null) {
            return;
        }
        Plane section = scene.state().inspection().section();
        Bounds bounds = section == null ? whole : whole.cutBy(section);
        for (PaneView view : views.stream().filter(PaneView::isOrtho).toList()) {
            Frame frame = view.camera().frame();
            for (List<Vec3> directions :
                    List.of(List.of(frame.u(), frame.v().negated()), List.of(frame.v(), frame.u()))) {
                Vec3 half = directions.get(0).times(Math.abs(bounds.size().dot(directions.get(0))) / 2);
                Vec3 middle = bounds.box()
                        .centre()
                        .plus(Math.abs(bounds.size().dot(directions.get(1))) / 2, directions.get(1));
                boolean uncut = whole.size().minus(bounds.size()).dot(directions.get(0)) == 0;
                if (uncut && !half.equals(Vec3.ZERO)) {
                    in(view.pane())
                            .add(new Callout(
                                    Callout.Kind.OVERALL,
                                    units.length(2 * half.length(), 0),
                                    new Dimension.Linear(middle.minus(half), middle.plus(half), Vec3.ZERO)));
                }
            }
        }
    }
}
