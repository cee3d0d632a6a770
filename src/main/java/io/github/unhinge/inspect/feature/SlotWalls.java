package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.search.BoxIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Joins the pieces of a slot that was cut through several walls. It crosses the gaps that a drill does. */
final class SlotWalls {
    /**
     * A slot as it is in one wall.
     *
     * @param atBore whether it opens into a bore
     */
    record SlotWall(Drilling slot, boolean atBore, List<Integer> faces) {
        /** Holds its axis, as far as its part of any gap. */
        Box reach() {
            double half =
                    slot.depth() * (0.5 + DrillingFinder.GAP_PER_WALL) + DrillingFinder.MAX_CROSSED * slot.diameter();
            return Box.of(List.of(
                            slot.centre().plus(-half, slot.axis()),
                            slot.centre().plus(half, slot.axis())))
                    .grown(slot.margin());
        }

        boolean isOpenToward(Vec3 direction) {
            return slot.through() || slot.axis().dot(direction) > 0;
        }

        /** The middle of its end in a direction. */
        Vec3 endToward(Vec3 direction) {
            return slot.centre()
                    .plus(Math.copySign(slot.depth() / 2, slot.axis().dot(direction)), slot.axis());
        }
    }

    private SlotWalls() {}

    static List<BodyFeatures.DrilledFaces> joined(BodyFeatures body, List<SlotWall> walls) {
        List<BodyFeatures.DrilledFaces> slots = new ArrayList<>();
        if (walls.isEmpty()) {
            return slots;
        }
        BoxIndex<SlotWall> index = BoxIndex.of(walls, SlotWall::reach);
        UnionFind joined = new UnionFind(walls.size());
        for (int i = 0; i < walls.size(); i++) {
            for (int other : index.indicesTouching(index.boxes().get(i))) {
                if (other < i && continues(body, walls.get(i), walls.get(other))) {
                    joined.join(i, other);
                }
            }
        }
        joined.gather(walls).forEach(row -> slots.addAll(slotsOf(row)));
        return slots;
    }

    private static boolean continues(BodyFeatures body, SlotWall one, SlotWall other) {
        Drilling first = one.slot();
        Drilling second = other.slot();
        Vec3 offset = second.centre().minus(first.centre());
        double margin = first.margin() + second.margin();
        double gap = offset.length() - (first.depth() + second.depth()) / 2;
        Vec3 travel = second.travel().times(Math.signum(second.travel().dot(first.travel())));
        int triangle = body.trianglesOf(one.faces().get(0))[0];
        return Math.abs(first.diameter() - second.diameter()) <= margin
                && travel.distanceTo(first.travel()) <= 2 * margin
                && first.axis().cross(second.axis()).length() < BoreWall.PARALLEL
                && offset.cross(first.axis()).length() <= margin * (1 + offset.length() / first.depth())
                && one.isOpenToward(offset)
                && other.isOpenToward(offset.negated())
                && (gap <= DrillingFinder.GAP_PER_WALL * (first.depth() + second.depth())
                        || (one.atBore() && other.atBore() && gap <= DrillingFinder.MAX_CROSSED * first.diameter()))
                && body.floors()
                        .areOfOneSolid(triangle, body.trianglesOf(other.faces().get(0))[0])
                && Stream.of(-0.5, 0.0, 0.5)
                        .allMatch(along -> body.floors()
                                .isClear(
                                        first.centre().plus(along, travel),
                                        second.centre().plus(along, travel),
                                        triangle));
    }

    /** Walls in a row are one slot, unless both the outer ones have a floor, so that no cutter could have entered. */
    private static List<BodyFeatures.DrilledFaces> slotsOf(List<SlotWall> row) {
        Vec3 axis = row.stream()
                .map(SlotWall::slot)
                .min(Comparator.comparing(Drilling::through))
                .orElseThrow()
                .axis();
        Comparator<SlotWall> upward =
                Comparator.comparingDouble(wall -> wall.slot().centre().dot(axis));
        SlotWall top = Collections.max(row, upward);
        SlotWall bottom = Collections.min(row, upward);
        if (row.size() == 1 || !top.isOpenToward(axis)) {
            return row.stream()
                    .map(wall -> new BodyFeatures.DrilledFaces(wall.slot(), wall.faces()))
                    .toList();
        }
        Vec3 mouth = top.endToward(axis);
        Drilling slot = new Drilling(
                mouth,
                axis,
                top.slot().diameter(),
                mouth.minus(bottom.endToward(axis.negated())).dot(axis),
                bottom.slot().through(),
                List.of(),
                List.of(),
                0,
                Drilling.BoreForm.SLOT,
                top.slot().travel(),
                row.stream().mapToDouble(wall -> wall.slot().error()).max().orElseThrow(),
                List.of());
        return List.of(new BodyFeatures.DrilledFaces(
                slot,
                row.stream().flatMap(wall -> wall.faces().stream()).distinct().toList()));
    }
}
