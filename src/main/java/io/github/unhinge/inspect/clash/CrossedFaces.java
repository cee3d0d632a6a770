package io.github.unhinge.inspect.clash;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The faces that cross within each solid, and those of open solids that cross another's. */
final class CrossedFaces {
    /** No more segments than this are kept to be drawn and listed. All are counted. */
    private static final int MAX_SEGMENTS = 500_000;

    private record OwnerPair(Instance first, Instance second) {}

    private final Map<Bvh, List<TriangleCrossing>> byTriangles = new HashMap<>();
    private final List<Vec3> selfLines = new ArrayList<>();
    private final List<Vec3> clashLines = new ArrayList<>();
    private final Map<OwnerPair, Box> clashes = new LinkedHashMap<>();
    private long selfCount;

    CrossedFaces(Solids solids, Progress progress) {
        int count = solids.all().size();
        for (int index = 0; index < count; index++) {
            Solid solid = solids.all().get(index);
            Progress stage = progress.between((double) index / count, (index + 1.0) / count);
            for (PlacedSurface surface : solid.index().surfaces()) {
                List<TriangleCrossing> own =
                        byTriangles.computeIfAbsent(surface.bvh(), first -> TriangleCrossing.within(surface, stage));
                add(own, surface, surface, surface.worldFromBody(), solid, solid);
                for (PlacedSurface other : solid.index().touching(surface.box())) {
                    if (other.equals(surface)) {
                        break;
                    }
                    add(TriangleCrossing.between(surface, other), surface, other, Transform.IDENTITY, solid, solid);
                }
            }
            for (Solid other : solids.areAllClosed() ? List.<Solid>of() : solids.laterNeighbours(index)) {
                if (!solid.isClosed() || !other.isClosed()) {
                    addBetween(solid, other);
                }
            }
            stage.reach(1);
        }
    }

    /** How many pairs of faces cross within a solid. */
    long selfCount() {
        return selfCount;
    }

    /** Two points for each segment in which faces cross within a solid. */
    List<Vec3> selfLines() {
        return selfLines;
    }

    /** As {@link #selfLines}, for the {@link #clashes}. */
    List<Vec3> clashLines() {
        return clashLines;
    }

    /** Those in which a solid is open. */
    Stream<Clash> clashes() {
        return clashes.entrySet().stream()
                .map(each -> new Clash(
                        each.getKey().first(), each.getKey().second(), each.getValue(), null, null, 0, false));
    }

    private void addBetween(Solid solid, Solid other) {
        for (PlacedSurface own : solid.index().surfaces()) {
            for (PlacedSurface theirs : other.index().touching(own.box())) {
                add(TriangleCrossing.between(own, theirs), own, theirs, Transform.IDENTITY, solid, other);
            }
        }
    }

    /** The open faces of several instances are one solid, but where two instances cross it is a clash. */
    private void add(
            List<TriangleCrossing> crossings,
            PlacedSurface own,
            PlacedSurface other,
            Transform toWorld,
            Solid solid,
            Solid otherSolid) {
        Set<List<Integer>> faces = new HashSet<>();
        for (TriangleCrossing crossing : crossings) {
            List<Vec3> ends = List.of(toWorld.apply(crossing.from()), toWorld.apply(crossing.to()));
            Instance first = own.ownerOf(crossing.first());
            Instance second = other.ownerOf(crossing.second());
            int one = own.body().mesh().triangles().faceOf(crossing.first());
            int two = other.body().mesh().triangles().faceOf(crossing.second());
            if (!solid.equals(otherSolid) || (!solid.isClosed() && first.number() != second.number())) {
                clashes.merge(
                        first.number() <= second.number() ? new OwnerPair(first, second) : new OwnerPair(second, first),
                        Box.of(ends),
                        Box::union);
                keep(ends, clashLines);
            } else if (one != two || !own.equals(other)) {
                faces.add(List.of(Math.min(one, two), Math.max(one, two)));
                keep(ends, selfLines);
            }
        }
        selfCount += faces.size();
    }

    private static void keep(List<Vec3> ends, List<Vec3> lines) {
        if (lines.size() < 2 * MAX_SEGMENTS) {
            lines.addAll(ends);
        }
    }
}
