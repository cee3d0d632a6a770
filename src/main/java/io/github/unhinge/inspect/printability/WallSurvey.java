package io.github.unhinge.inspect.printability;

import io.github.unhinge.inspect.analysis.SurfaceCells;
import io.github.unhinge.inspect.printability.WallThickness.WallSample;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.task.Blocks;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The thickness of a model's walls at every cell, between the triangles. It does not depend on a limit, so it is kept. Solids
 * that are instances of one shape are measured once.
 */
final class WallSurvey {
    /** However many shapes share the budget, each gets this many cells. */
    private static final int LEAST_CELLS = 500;

    /** One surface's cells, with the thickness at each, which is infinite where it is on no wall. */
    @SuppressWarnings("ArrayRecordComponent")
    record SurveyedSurface(PlacedSurface surface, SurfaceCells cells, double[] thickness) {
        WallSample sample(int cell) {
            return new WallSample(
                    surface,
                    cells.triangleOf(cell),
                    surface.worldFromBody().apply(cells.centre(cell)),
                    thickness[cell]);
        }
    }

    /** Solids of one shape and size. The first is the one that was measured. */
    record SurveyedShape(List<Solid> solids, List<SurveyedSurface> surfaces) {
        WallThickness gauge() {
            return new WallThickness(solids.get(0));
        }

        /** The distance between samples, in the world. */
        double step() {
            return surfaces.get(0).cells().step() * surfaces.get(0).surface().scale();
        }
    }

    private final List<SurveyedShape> shapes;

    WallSurvey(Solids solids, Progress progress) {
        List<List<Solid>> groups = List.copyOf(solids.all().stream()
                .collect(Collectors.groupingBy(WallSurvey::shapeOf, LinkedHashMap::new, Collectors.toList()))
                .values());
        double budget = Math.max(LEAST_CELLS, SurfaceCells.BUDGET / groups.size());
        Progress steps = progress.inSteps(groups.size());
        shapes = Parallel.map(groups, 100_000, group -> {
            WallThickness gauge = new WallThickness(group.get(0));
            List<PlacedSurface> surfaces = group.get(0).index().surfaces();
            double step = SurfaceCells.stepFor(surfaces.get(0).bvh(), budget)
                    * surfaces.get(0).scale();
            Progress own = groups.size() == 1 ? progress : progress.between(0, 0);
            SurveyedShape shape = new SurveyedShape(
                    group,
                    surfaces.stream()
                            .map(surface -> survey(gauge, surface, step, own))
                            .toList());
            steps.step();
            return shape;
        });
    }

    List<SurveyedShape> shapes() {
        return shapes;
    }

    /** Equal for solids that have the same triangles at the same size. One whose voids are other instances is alone. */
    private static Object shapeOf(Solid solid) {
        return solid.shells().stream()
                        .allMatch(shell -> shell.surface()
                                .worldFromBody()
                                .equals(solid.outer().worldFromBody()))
                ? List.of(
                        solid.index().surfaces().stream()
                                .map(PlacedSurface::bvh)
                                .toList(),
                        (float) solid.outer().scale())
                : solid;
    }

    private static SurveyedSurface survey(WallThickness gauge, PlacedSurface surface, double step, Progress progress) {
        SurfaceCells cells = new SurfaceCells(surface.bvh(), step / surface.scale());
        double[] thickness = new double[cells.size()];
        Blocks.run(thickness.length, progress, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                thickness[cell] = gauge.meshed(
                        surface, cells.triangleOf(cell), surface.worldFromBody().apply(cells.centre(cell)));
            }
        });
        return new SurveyedSurface(surface, cells, thickness);
    }
}
