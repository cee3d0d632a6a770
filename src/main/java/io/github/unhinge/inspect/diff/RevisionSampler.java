package io.github.unhinge.inspect.diff;

import io.github.unhinge.inspect.analysis.SurfaceCells;
import io.github.unhinge.inspect.diff.DistanceQuery.Separation;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.task.Progress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Samples pieces against surfaces of the other revision. Instances of a body share its cells. */
final class RevisionSampler {
    /** So many samples of each surface are tried first, which is enough to tell most shapes apart. */
    private static final int FIRST_TRIED = 48;

    private record Scaled(Bvh bvh, float scale) {}

    private final Allowance allowance;
    private final SurfaceAreas areas;
    private final double wholeArea;
    private final double finest;
    private final Map<Scaled, SurfaceCells> cells = new ConcurrentHashMap<>();

    /** For the pieces of one revision. */
    RevisionSampler(Revision revision, Allowance allowance) {
        this.allowance = allowance;
        areas = revision.areas();
        wholeArea = revision.pieces().stream().mapToDouble(PartPiece::area).sum();
        finest = SurfaceCells.FINEST * revision.index().box().diagonal();
    }

    /** Does the part of measuring a piece that takes only one core, so that both revisions can do it at once. */
    void prepare(PartPiece piece) {
        piece.surfaces().forEach(this::cellsOf);
        if (Allowance.hasChords(piece.outer())) {
            allowance.errorsOf(piece.outer().body());
        }
    }

    /** A deviation for each of a piece's surfaces. */
    List<Deviation> measure(
            PartPiece piece, InstanceIndex target, Supplier<ToIntFunction<Separation>> signs, Progress progress) {
        DistanceQuery query = new DistanceQuery(target, allowance);
        return piece.surfaces().stream()
                .map(surface -> new Deviation(
                        surface,
                        cellsOf(surface),
                        query,
                        signs,
                        piece.surfaces().size() == 1 ? progress : progress.between(0, 0)))
                .toList();
    }

    /** False if a few samples show that a piece does not lie on another. */
    boolean mayLieOn(PartPiece piece, PartPiece other) {
        DistanceQuery query = new DistanceQuery(other.index(), allowance);
        return piece.surfaces().stream()
                .flatMap(surface -> SurfaceSample.spreadOver(surface, FIRST_TRIED).stream())
                .noneMatch(sample -> query.decided(sample).isChange());
    }

    /** Each surface has the part of the budget that its area gives it. */
    SurfaceCells cellsOf(PlacedSurface surface) {
        return cells.computeIfAbsent(new Scaled(surface.bvh(), (float) surface.scale()), key -> {
            double budget = Math.max(1, SurfaceCells.BUDGET * (wholeArea > 0 ? areas.of(surface) / wholeArea : 0));
            return new SurfaceCells(
                    key.bvh(), Math.max(finest / surface.scale(), SurfaceCells.stepFor(key.bvh(), budget)));
        });
    }
}
