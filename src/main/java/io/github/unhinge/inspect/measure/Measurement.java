package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A question about the model, or a note on it. Its answer is a {@link MeasurementResult}, which follows the model as that changes.
 *
 * @param anchors for an angle, the middle one is the vertex
 * @param model the {@link Assembly#fingerprint} of the model that it was made on; 0 if that is not known
 * @param name the user's, or a note's text
 * @param label where the user has put its label; null to place it automatically
 * @param view the one that a note was made in; null for a measurement, or if it is not known
 */
public record Measurement(
        Kind kind,
        List<Anchor> anchors,
        int model,
        String name,
        @Nullable Vec3 label,
        @Nullable NoteView view,
        UserTolerance tolerance) {
    private static final int MAX_NAME = 200;
    private static final int MAX_NOTE = 100_000;

    /** The sine of the angle below which three points lie on a line. */
    private static final double STRAIGHT = 1e-9;

    /** What is measured. */
    public enum Kind {
        DISTANCE(2),
        ANGLE(3),
        CIRCLE(3),
        FEATURE(1),
        BETWEEN(2),
        LOOP(1),
        NOTE(1);

        private final int points;

        Kind(int points) {
            this.points = points;
        }

        /** The number of points that define such a measurement. */
        public int points() {
            return points;
        }

        /** Whether its anchors stand for faces, edges or parts. */
        public boolean isOfFeatures() {
            return this == FEATURE || this == BETWEEN || this == LOOP;
        }

        /** What its points stand for, unless they say otherwise. */
        public Anchor.Kind usualAnchor() {
            return this == LOOP ? Anchor.Kind.EDGE : isOfFeatures() ? Anchor.Kind.FACE : Anchor.Kind.POINT;
        }
    }

    public Measurement {
        anchors = List.copyOf(anchors);
        if (anchors.size() != kind.points) {
            throw new RefusedException("this measurement takes " + NumberText.count(kind.points, "point"));
        }
        if (Set.copyOf(anchors).size() < anchors.size()) {
            throw new RefusedException("the points must be different");
        }
        if (kind == Kind.CIRCLE && arm(anchors, 0).cross(arm(anchors, 2)).length() < STRAIGHT) {
            throw new RefusedException("three points on a line make no circle");
        }
        if (kind == Kind.FEATURE && anchors.get(0).kind() == Anchor.Kind.POINT) {
            throw new RefusedException("a single point has no size to measure");
        }
        if (kind == Kind.LOOP && anchors.get(0).kind() != Anchor.Kind.EDGE) {
            throw new RefusedException("an edge loop must start from an edge");
        }
        int longest = kind == Kind.NOTE ? MAX_NOTE : MAX_NAME;
        if (name.length() > longest || !Quote.printable(name).equals(name)) {
            throw new RefusedException((kind == Kind.NOTE ? "a note" : "a name") + " is one line of at most "
                    + NumberText.count(longest, "character"));
        }
        if (view != null && kind != Kind.NOTE) {
            throw new RefusedException("only a note has a view");
        }
        if (kind == Kind.NOTE && !tolerance.isNone()) {
            throw new RefusedException("a note has no tolerance or fit");
        }
        if (kind == Kind.NOTE && name.isBlank()) {
            throw new RefusedException("a note needs some text");
        }
        if (label != null && !MeshBuilder.accepts(label.x(), label.y(), label.z())) {
            throw new RefusedException("the label must be within ±1e100");
        }
    }

    public Measurement(Kind kind, List<Anchor> anchors, int model, String name, @Nullable Vec3 label) {
        this(kind, anchors, model, name, label, null, UserTolerance.NONE);
    }

    /** A measurement of plain points, or of what is nearest to them if the kind measures features. */
    public Measurement(Kind kind, List<Vec3> points) {
        this(
                kind,
                points.stream()
                        .map(point -> new Anchor(point, kind.usualAnchor(), ""))
                        .toList(),
                0,
                "",
                null);
    }

    public static Measurement of(List<Anchor> features) {
        return new Measurement(features.size() == 1 ? Kind.FEATURE : Kind.BETWEEN, features, 0, "", null);
    }

    public static Measurement loop(Anchor edge) {
        return new Measurement(Kind.LOOP, List.of(edge), 0, "", null);
    }

    public static Measurement note(Vec3 point, String text) {
        return new Measurement(Kind.NOTE, List.of(Anchor.at(point)), 0, text, null);
    }

    public boolean isNote() {
        return kind == Kind.NOTE;
    }

    public List<Vec3> points() {
        return anchors.stream().map(Anchor::point).toList();
    }

    /**
     * This measurement as made on some of an assembly's instances.
     *
     * @throws RefusedException if it is of a face, and none is near
     */
    public Measurement madeOn(Assembly assembly, List<Instance> shown) {
        List<Anchor> settled =
                anchors.stream().map(anchor -> anchor.settled(assembly, shown)).toList();
        if (kind == Kind.LOOP
                && settled.get(0).instancesIn(assembly).stream()
                        .allMatch(each -> each.mesh().elements().isTessellation())) {
            throw new RefusedException("exact faces have no edge loops; measure the edge as a feature");
        }
        return new Measurement(kind, settled, assembly.fingerprint(), name, label, view, tolerance);
    }

    public Measurement withName(String other) {
        return new Measurement(kind, anchors, model, other, label, view, tolerance);
    }

    public Measurement withLabel(@Nullable Vec3 position) {
        return new Measurement(kind, anchors, model, name, position, view, tolerance);
    }

    public Measurement withTolerance(UserTolerance other) {
        return new Measurement(kind, anchors, model, name, label, view, other);
    }

    public Measurement withView(NoteView madeIn) {
        return new Measurement(kind, anchors, model, name, label, madeIn, tolerance);
    }

    /** This measurement without its label, name, tolerance and view, on which the result does not depend. */
    public Measurement question() {
        return new Measurement(kind, anchors, model, kind == Kind.NOTE ? name : "", null);
    }

    private static Vec3 arm(List<Anchor> anchors, int point) {
        return anchors.get(point).point().minus(anchors.get(1).point()).normalized();
    }
}
