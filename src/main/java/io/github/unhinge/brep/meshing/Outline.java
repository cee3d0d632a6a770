package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.CadEdge;
import io.github.unhinge.brep.CadFace;
import io.github.unhinge.brep.geometry.Surface;
import io.github.unhinge.brep.geometry.Uv;
import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A face's boundary, as runs of the body's numbered points with the face on their left. A seam, which a face runs along
 * both ways, bounds nothing and is left out, so all round faces are alike whether their file gives one or not.
 */
record Outline(List<List<int[]>> loops) {
    /** A point that is nearer to a pole than this share of a neighbouring side is on it. */
    private static final double ON_POLE = 0.02;

    static Outline of(CadFace face, EdgeSamples samples) {
        Map<CadEdge, Integer> uses = new HashMap<>();
        face.loops().forEach(loop -> loop.forEach(use -> uses.merge(use.edge(), 1, Integer::sum)));
        List<List<int[]>> loops = new ArrayList<>();
        for (List<CadFace.Use> loop : face.loops()) {
            List<int[]> runs = new ArrayList<>();
            loops.add(runs);
            List<int[]> own = loop.stream()
                    .map(use -> oriented(samples.along(use.edge()), use.forward()))
                    .toList();
            for (int i = 0; i < own.size(); i++) {
                if (uses.getOrDefault(loop.get(i).edge(), 0) % 2 == 1) {
                    runs.add(own.get(i));
                }
                int end = own.get(i)[own.get(i).length - 1];
                int next = own.get((i + 1) % own.size())[0];
                if (end != next) {
                    runs.add(new int[] {end, next});
                }
            }
        }
        return new Outline(loops);
    }

    List<int[]> runs() {
        return loops.stream().flatMap(List::stream).toList();
    }

    /** The two points of each side. */
    IntStream sides() {
        return runs().stream()
                .flatMapToInt(run -> IntStream.range(1, 2 * run.length - 1).map(i -> run[i / 2]));
    }

    /** Each side in the surface's parameters. It takes the short way round, and arrives at a pole along a line of longitude. */
    List<OutlineSide> on(Surface surface, EdgeSamples samples) {
        List<List<Double>> poles = List.of(surface.poles(0), surface.poles(1));
        Map<Integer, Uv> known = new HashMap<>();
        List<OutlineSide> segments = new ArrayList<>();
        for (int[] run : runs()) {
            Uv from = known.computeIfAbsent(run[0], first -> surface.parametersOf(samples.point(first), null));
            for (int i = 1; i < run.length; i++) {
                Uv hint = from;
                Uv to = known.computeIfAbsent(run[i], point -> surface.parametersOf(samples.point(point), hint));
                Vec3 start = samples.point(run[i - 1]);
                Vec3 end = samples.point(run[i]);
                double reach = ON_POLE * start.distanceTo(end);
                Uv a = poleAt(start, to, reach, surface, poles).orElse(from);
                Uv b = poleAt(end, a, reach, surface, poles).orElse(to);
                if (run[i - 1] != run[i]) {
                    segments.add(new OutlineSide(a, b, run[i - 1], run[i]));
                }
                from = to;
            }
        }
        return segments;
    }

    private static Optional<Uv> poleAt(
            Vec3 point, Uv neighbour, double reach, Surface surface, List<List<Double>> poles) {
        for (int direction = 0; direction < 2; direction++) {
            for (double pole : poles.get(direction)) {
                if (surface.point(neighbour.with(direction, pole)).distanceTo(point) < reach) {
                    return Optional.of(neighbour.with(direction, pole));
                }
            }
        }
        return Optional.empty();
    }

    private static int[] oriented(int[] run, boolean forward) {
        return forward
                ? run
                : IntStream.range(0, run.length)
                        .map(i -> run[run.length - 1 - i])
                        .toArray();
    }
}
