package io.github.unhinge.inspect.section;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.ClosePoints;
import io.github.unhinge.mesh.UnionFind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The segments in which a plane meets faces, linked at their ends, from which it traces contours. */
final class ContourGraph {
    /** The sine of the turn below which a corner is only where the plane crossed a flat face's diagonal. */
    private static final double STRAIGHT = 1e-9;

    /** A point at which segments end. */
    static final class Junction {
        private final int number;
        private final Vec3 position;
        private final List<Link> outgoing = new ArrayList<>(1);
        private final List<Link> incoming = new ArrayList<>(1);

        private Junction(int number, Vec3 position) {
            this.number = number;
            this.position = position;
        }

        private int degree() {
            return outgoing.size() + incoming.size();
        }

        private @Nullable Link linkTo(Junction other) {
            for (Link link : outgoing) {
                if (link.to().equals(other)) {
                    return link;
                }
            }
            return null;
        }
    }

    private record Link(Junction from, Junction to, Contour.Origin origin) {
        void remove() {
            from.outgoing.remove(this);
            to.incoming.remove(this);
        }
    }

    private final List<Junction> junctions = new ArrayList<>();

    /** The later of each two links that join the same junctions in opposite directions. */
    private final List<Link> reversals = new ArrayList<>();

    /** Joins open contours whose ends are within a tolerance. */
    static List<Contour> join(List<Contour> open, double tolerance) {
        List<Vec3> ends = open.stream()
                .flatMap(each -> Stream.of(each.points().get(0), each.after(each.sideCount() - 1)))
                .toList();
        int[] representatives = ClosePoints.representatives(ends, tolerance);
        ContourGraph graph = new ContourGraph();
        List<Junction> atEnds = ends.stream().map(graph::add).toList();
        for (int i = 0; i < open.size(); i++) {
            Contour contour = open.get(i);
            Junction from = atEnds.get(representatives[2 * i]);
            for (int side = 0; side < contour.sideCount(); side++) {
                Junction to = side + 1 < contour.sideCount()
                        ? graph.add(contour.after(side))
                        : atEnds.get(representatives[2 * i + 1]);
                graph.link(from, to, contour.origin());
                from = to;
            }
        }
        return graph.trace();
    }

    Junction add(Vec3 position) {
        Junction junction = new Junction(junctions.size(), position);
        junctions.add(junction);
        return junction;
    }

    /** A face that is stored twice links once. */
    void link(Junction from, Junction to, Contour.Origin origin) {
        if (!from.equals(to) && from.linkTo(to) == null) {
            Link link = new Link(from, to, origin);
            from.outgoing.add(link);
            to.incoming.add(link);
            if (to.linkTo(from) != null) {
                reversals.add(link);
            }
        }
    }

    /** Uses the links up. */
    List<Contour> trace() {
        resolveReversals();
        List<Contour> contours = new ArrayList<>();
        // Open contours are followed first, from their starts if they have a direction, so that only loops remain.
        List<Predicate<Junction>> starts = List.of(
                at -> at.degree() == 1 && at.incoming.isEmpty(),
                at -> at.degree() == 1,
                at -> at.degree() % 2 == 1 && at.outgoing.size() > at.incoming.size(),
                at -> at.degree() % 2 == 1,
                at -> at.degree() > 0);
        for (Predicate<Junction> isStart : starts) {
            for (Junction junction : junctions) {
                while (isStart.test(junction)) {
                    contours.add(follow(junction));
                }
            }
        }
        contours.removeIf(contour -> contour.points().size() < 2);
        return contours;
    }

    /**
     * Two opposite links are a wall between solids that touch, and cancel, if they are part of a network that is closed
     * without them. Otherwise they are one face, stored once for each of its sides.
     */
    private void resolveReversals() {
        if (reversals.isEmpty()) {
            return;
        }
        UnionFind networks = new UnionFind(junctions.size());
        junctions.forEach(at -> at.outgoing.forEach(link -> networks.join(at.number, link.to().number)));
        BitSet unbalanced = new BitSet();
        BitSet hasSingleLinks = new BitSet();
        for (Junction at : junctions) {
            if (at.outgoing.size() != at.incoming.size()) {
                unbalanced.set(networks.root(at.number));
            }
            if (at.outgoing.stream().anyMatch(link -> link.to().linkTo(at) == null)) {
                hasSingleLinks.set(networks.root(at.number));
            }
        }
        for (Link reversal : reversals) {
            int network = networks.root(reversal.from().number);
            reversal.remove();
            if (hasSingleLinks.get(network) && !unbalanced.get(network)) {
                Objects.requireNonNull(reversal.to().linkTo(reversal.from())).remove();
            }
        }
    }

    /**
     * Follows a contour from a junction, and removes the links that it passes. One from a loose end stops at a fork, so that
     * a fin does not open the outline that it stands on.
     */
    private static Contour follow(Junction start) {
        List<Vec3> points = new ArrayList<>();
        Contour.Origin origin = null;
        Junction at = start;
        boolean loose = start.degree() == 1;
        points.add(at.position);
        do {
            boolean forward = !at.outgoing.isEmpty();
            Link link = (forward ? at.outgoing : at.incoming).get(0);
            link.remove();
            origin = (origin == null ? link.origin() : origin).followedBy(link.origin(), forward);
            at = forward ? link.to() : link.from();
            addCorner(points, at.position);
        } while (at.degree() > 0 && !at.equals(start) && !(loose && at.degree() > 1));
        boolean closed = at.equals(start);
        if (closed) {
            points.remove(points.size() - 1);
            if (points.size() > 3 && isStraight(points.get(points.size() - 1), points.get(0), points.get(1))) {
                points.remove(0);
            }
        }
        return new Contour(points, closed, origin);
    }

    private static void addCorner(List<Vec3> points, Vec3 next) {
        int last = points.size() - 1;
        if (last > 0 && isStraight(points.get(last - 1), points.get(last), next)) {
            points.set(last, next);
        } else if (!points.get(last).equals(next)) {
            points.add(next);
        }
    }

    private static boolean isStraight(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 in = b.minus(a);
        Vec3 out = c.minus(b);
        return in.cross(out).maxAbs() <= STRAIGHT * in.dot(out);
    }
}
