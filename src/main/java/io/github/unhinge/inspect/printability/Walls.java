package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Clusters;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Legend;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.SolidMap;
import io.github.unhinge.inspect.surface.SoupRays;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Blocks;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The thickness of a model's walls. From each cell a ray goes into the material along the normal. Where it leaves through a
 * face whose normal is opposed within 30°, the two bound a wall, so a sharp edge is none.
 */
public final class Walls {
    private static final double OPPOSED = Math.cos(Math.toRadians(30)) - 1e-9;

    /** Where exact faces meet at a tangent, their facets leave slivers of up to this many times the rounding. */
    private static final double FACET_ROUNDINGS = 10;

    /** The map runs up to this many times the least thickness. */
    private static final double MAP_RANGE = 4;

    /** A wall that is too thin, with the thickness of its thinnest place. */
    public record ThinWall(double thickness, Box box) {}

    private final CheckedSolids model;
    private final double least;
    private final double rounding;

    /** For each cell; infinity where it is on no wall. */
    private final double[] thickness;

    private final List<ThinWall> thin;

    public Walls(CheckedSolids model, double least, Progress progress) {
        this.model = model;
        this.least = least;
        rounding = model.soup().rounding();
        SampleCells cells = model.cells();
        thickness = new double[cells.size()];
        Blocks.run(thickness.length, progress, (from, to) -> {
            WallGauge solver = new WallGauge();
            for (int cell = from; cell < to; cell++) {
                thickness[cell] = solver.measure(cells.centre(cell), cells.triangleOf(cell));
            }
        });
        thin = gather();
    }

    /** Empty if no two faces bound a wall. */
    public OptionalDouble thinnest() {
        return DoubleStream.of(thickness).filter(Double::isFinite).min();
    }

    /** The thinnest first. */
    public List<ThinWall> thin() {
        return thin;
    }

    public List<String> warnings() {
        return model.solids().areAllClosed()
                ? List.of()
                : List.of("some shells are open, so walls may be missed or measured across a gap");
    }

    public Study study() {
        int red = Finding.Kind.THIN_WALL.colour();
        int yellow = Rgb.of(0xF0D050);
        int blue = Rgb.of(0x6FA3D6);
        Legend legend = new Legend(
                "Wall thickness",
                0,
                MAP_RANGE * least,
                Stream.of(
                                Collections.nCopies(5, red),
                                Collections.nCopies(3, yellow),
                                IntStream.rangeClosed(0, 8)
                                        .mapToObj(i -> Rgb.blend(yellow, blue, 32 * i))
                                        .toList())
                        .flatMap(List::stream)
                        .toList(),
                true,
                point -> DoubleStream.of(new WallGauge().measure(point, model.triangleAt(point)))
                        .filter(Double::isFinite)
                        .findFirst());
        OptionalDouble thinnest = thinnest();
        return new Study(
                "Walls",
                units -> thinnest.isEmpty()
                        ? "No two faces bound a wall."
                        : "The thinnest is " + units.length(thinnest.getAsDouble()) + "; "
                                + (thin.isEmpty()
                                        ? "none is"
                                        : NumberText.count(thin.size()) + (thin.size() == 1 ? " is" : " are"))
                                + " under " + units.length(least) + ".",
                warnings(),
                thin.stream()
                        .map(wall -> new Finding(
                                Finding.Kind.THIN_WALL, wall.box(), units -> units.length(wall.thickness())))
                        .toList(),
                List.of(
                        new Study.Depiction.ValueMap(model.paint(cell -> legend.colourOf(thickness[cell])), legend),
                        new Study.Depiction.Highlights(model.paint(cell -> isThin(cell) ? red : Rgb.NONE))),
                model.soup().box());
    }

    private boolean isThin(int cell) {
        return thickness[cell] < least - rounding;
    }

    /** A wall has a patch on each side, which the ray joins. */
    private List<ThinWall> gather() {
        SampleCells cells = model.cells();
        Clusters clusters = new Clusters(cells.step());
        for (int cell = 0; cell < thickness.length; cell++) {
            if (isThin(cell)) {
                clusters.add(cells.centre(cell), -thickness[cell]);
            }
        }
        WallGauge solver = new WallGauge();
        return clusters
                .patches(point -> {
                    int triangle = model.triangleAt(point);
                    return point.plus(-Math.min(least, solver.measure(point, triangle)), model.outward(triangle));
                })
                .stream()
                .map(patch -> new ThinWall(-patch.value(), patch.box()))
                .toList();
    }

    /** Measures a wall by a ray. Not thread-safe: one per worker. */
    private final class WallGauge implements SoupRays.SoupHits {
        private final SoupRays rays = new SoupRays(model.index());
        private int start;
        private int hit;
        private double nearest = Double.POSITIVE_INFINITY;

        double measure(Vec3 point, int triangle) {
            Vec3 outward = model.outward(triangle);
            if (outward.equals(Vec3.ZERO)) {
                return Double.POSITIVE_INFINITY;
            }
            // A wall is most likely about as thick as at the last cell, and a short ray is quicker.
            double guess = 1.5 * nearest;
            start = triangle;
            nearest = Double.POSITIVE_INFINITY;
            rays.cast(point, outward.negated(), guess, this);
            if (Double.isInfinite(nearest) && Double.isFinite(guess)) {
                rays.cast(point, outward.negated(), nearest, this);
            }
            return Double.isFinite(nearest) && -model.outward(hit).dot(outward) >= OPPOSED
                    ? nearest
                    : Double.POSITIVE_INFINITY;
        }

        /** The open faces of several parts may close one solid together. */
        @Override
        public double onHit(int triangle, double along, boolean leaving) {
            SolidMap solids = model.solids();
            int own = solids.solidOf(start);
            int other = solids.solidOf(triangle);
            boolean faceted = solids.ownerOf(own).mesh().elements().isTessellation();
            if (along > (faceted ? FACET_ROUNDINGS : 1) * rounding
                    && along < nearest
                    && leaving == (solids.facing(triangle) > 0)
                    && (own == other || !(solids.isClosed(own) || solids.isClosed(other)))) {
                nearest = along;
                hit = triangle;
            }
            return nearest;
        }
    }
}
