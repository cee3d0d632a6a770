package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the round concave faces that a body's drillings do not account for, so that no hole is missed in silence. It does
 * not depend on a fit, which may be what failed: it also looks for round rims along which the triangles face the middle.
 */
final class UnreadFaceFinder {
    /** An octagon may be a coarsely meshed hole. A hexagon is a socket or a nut's trap. */
    private static final int MIN_SIDES = 8;

    /** At its corners, an octagon's side faces the middle within 22.5°, and a hexagon's within 30°. */
    private static final double COS_FACING = Math.cos(Math.toRadians(27));

    /** The sine of the least slope of a wall. A drill's point has 20° or more, and a dished surface less than 10°. */
    private static final double MIN_TILT = 0.17;

    /** A face is in line with a hole if its centre is within this fraction of its diameter of the hole's axis. */
    private static final double IN_LINE = 0.15;

    /** A rim that is this fraction of a hole's diameter beyond its mouth is still that of the mouth. */
    private static final double MOUTH_MARGIN = 0.02;

    private final BodyFeatures body;
    private final TriangleSurface surface;
    private final List<BodyFeatures.DrilledFaces> drillings;

    /** The faces that may yet be found. */
    private final BitSet suspects = new BitSet();

    /** What has been found on each face. A free-form face may hold many holes. */
    private final Map<Integer, List<UnreadFace>> byFace = new HashMap<>();

    private final List<UnreadFace> found = new ArrayList<>();

    private UnreadFaceFinder(BodyFeatures body, List<BodyFeatures.DrilledFaces> drillings) {
        this.body = body;
        this.drillings = drillings;
        surface = body.surface();
        for (int face = 0; face < body.faceCount(); face++) {
            suspects.set(face, mayBeWall(body.all().get(face)));
        }
        for (BodyFeatures.DrilledFaces drilled : drillings) {
            for (int face : drilled.faces()) {
                suspects.clear(face);
            }
        }
    }

    static List<UnreadFace> of(BodyFeatures body, List<BodyFeatures.DrilledFaces> drillings) {
        UnreadFaceFinder finder = new UnreadFaceFinder(body, drillings);
        for (int face = 0; face < body.faceCount(); face++) {
            finder.examineSurface(face);
        }
        for (int face = 0; face < body.faceCount(); face++) {
            finder.examineRims(face);
        }
        return List.copyOf(finder.found);
    }

    /** Remarks on the faces that lie along a hole's axis, with no material between and no more than a cross bore's width. */
    static BodyFeatures.DrilledFaces withCaveats(
            BodyFeatures body, BodyFeatures.DrilledFaces found, List<UnreadFace> unread) {
        Drilling hole = found.drilling();
        int triangle = body.trianglesOf(found.faces().get(0))[0];
        for (UnreadFace face : unread) {
            if (!hole.isSlot()
                    && isInLine(face, hole.mouth(), hole.axis())
                    && face.diameter() <= BoreEnd.MAX_WIDENING * hole.mouthDiameter()
                    && face.centre().distanceTo(hole.centre())
                            <= hole.depth() / 2 + DrillingFinder.MAX_CROSSED * hole.diameter()
                    && body.floors().isClear(hole.centre(), face.centre(), triangle)) {
                hole = hole.with(new Drilling.Caveat(Drilling.Caveat.Kind.UNREAD_FACE, face.diameter()));
            }
        }
        return new BodyFeatures.DrilledFaces(hole, found.faces());
    }

    /** On a mesh, a plane may be one facet of a hole. No drill leaves a sphere. */
    private boolean mayBeWall(Feature face) {
        return switch (face.kind()) {
            case PLANE -> !body.isExact();
            case CYLINDER, CONE -> face.concave();
            case SPHERE -> false;
            default -> true;
        };
    }

    private void examineSurface(int face) {
        Feature feature = body.all().get(face);
        if (suspects.get(face) && feature.concave() && feature.sweep() >= DrillingFinder.MIN_SWEEP) {
            FeatureGeometry round = feature.geometry();
            suspects.clear(face);
            add(new UnreadFace(round.point(), round.direction(), 2 * round.radius()), body.trianglesOf(face));
        }
    }

    private void examineRims(int face) {
        int[] boundary = body.boundaryOf(List.of(face));
        int suspectSides = 0;
        for (int side : boundary) {
            suspectSides += mayBeOnRim(side) ? 1 : 0;
        }
        if (suspectSides >= MIN_SIDES) {
            for (int[] loop : surface.loops(boundary)) {
                if (Arrays.stream(loop).filter(this::mayBeOnRim).count() >= MIN_SIDES) {
                    examineLoop(loop);
                }
            }
        }
    }

    /** Whether a side may have a wall on either hand. A plane cannot be the wall along its own boundary. */
    private boolean mayBeOnRim(int side) {
        return isSuspect(surface.beyond(side))
                || (isSuspect(side / 3) && body.all().get(body.faceOf(side / 3)).kind() != FeatureGeometry.Kind.PLANE);
    }

    private void examineLoop(int[] loop) {
        Vec3 first = surface.start(loop[0]);
        Vec3 area = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        double length = 0;
        for (int side : loop) {
            area = area.plus(
                    surface.start(side).minus(first).cross(surface.end(side).minus(first)));
            moment = moment.plus(surface.length(side) / 2, surface.start(side).plus(surface.end(side)));
            length += surface.length(side);
        }
        if (area.length() > 0) {
            UnreadFace rim =
                    new UnreadFace(moment.dividedBy(length), area.unitOrZero(), Math.sqrt(2 * area.length() / Math.PI));
            examineWall(rim, loop, false);
            examineWall(rim, loop, true);
        }
    }

    /** Looks at the triangles on one side of a loop. */
    private void examineWall(UnreadFace rim, int[] loop, boolean beyond) {
        IntList wall = new IntList();
        double turn = 0;
        for (int side : loop) {
            int triangle = beyond ? surface.beyond(side) : side / 3;
            if (isSuspect(triangle) && !endsFillet(side, rim)) {
                Vec3 from = across(surface.start(side).minus(rim.centre()), rim.axis());
                Vec3 to = across(surface.end(side).minus(rim.centre()), rim.axis());
                Vec3 tilt = across(surface.normal(triangle), rim.axis());
                if (facesMiddle(tilt, from) && facesMiddle(tilt, to)) {
                    wall.add(triangle);
                    turn += Math.atan2(from.cross(to).dot(rim.axis()), from.dot(to));
                }
            }
        }
        if (Math.toDegrees(turn) >= DrillingFinder.MIN_SWEEP) {
            add(rim, wall.toArray());
        }
    }

    /** Where three fillets meet in a pocket's corner, the rim of the patch between them is nearly round. */
    private boolean endsFillet(int side, UnreadFace rim) {
        return surface.isSmooth(side)
                && (isOnCornerFillet(side / 3, rim) || isOnCornerFillet(surface.beyond(side), rim));
    }

    private boolean isOnCornerFillet(int triangle, UnreadFace rim) {
        int face = body.faceOf(triangle);
        FeatureGeometry geometry = body.all().get(face).geometry();
        return geometry.kind() == FeatureGeometry.Kind.SPHERE
                || (body.isBore(face) && geometry.direction().cross(rim.axis()).length() > MIN_TILT);
    }

    private boolean isSuspect(int triangle) {
        return triangle != TriangleAdjacency.NONE && suspects.get(body.faceOf(triangle));
    }

    private static boolean facesMiddle(Vec3 tilt, Vec3 radial) {
        return tilt.length() > MIN_TILT && -tilt.dot(radial) > COS_FACING * tilt.length() * radial.length();
    }

    private void add(UnreadFace face, int[] wall) {
        int[] faces = Arrays.stream(wall).map(body::faceOf).distinct().toArray();
        boolean known = Arrays.stream(faces)
                .boxed()
                .flatMap(each -> byFace.getOrDefault(each, List.of()).stream())
                .anyMatch(other -> isInLine(face, other.centre(), other.axis()));
        if (known || drillings.stream().anyMatch(each -> isWithin(face, each.drilling())) || !isEmpty(face, wall[0])) {
            return;
        }
        found.add(face);
        for (int each : faces) {
            byFace.computeIfAbsent(each, absent -> new ArrayList<>()).add(face);
        }
    }

    /** A groove, a chamber, a fillet or the tip of a point is no hole of its own. */
    private static boolean isWithin(UnreadFace face, Drilling hole) {
        double margin = MOUTH_MARGIN * hole.diameter() + hole.margin();
        double depth = hole.mouth().minus(face.centre()).dot(hole.axis());
        return isInLine(face, hole.mouth(), hole.axis())
                && depth > -margin
                && depth < hole.depth() + (hole.through() ? margin : hole.diameter());
    }

    /** The outer wall of a ring groove has material between it and its axis. */
    private boolean isEmpty(UnreadFace face, int triangle) {
        Vec3 onWall = surface.centroid(triangle);
        return body.floors().isClearTo(onWall.minus(across(onWall.minus(face.centre()), face.axis())), triangle);
    }

    private static boolean isInLine(UnreadFace face, Vec3 point, Vec3 axis) {
        return across(face.centre().minus(point), axis).length() < IN_LINE * face.diameter();
    }

    private static Vec3 across(Vec3 vector, Vec3 axis) {
        return vector.plus(-vector.dot(axis), axis);
    }
}
