package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Clusters;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Legend;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.TriangleSoup;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.text.NumberText;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;

/** The faces that lean out from the vertical by more than an angle, but for those that lie on the bed. */
public final class Overhangs {
    public static final double USUAL_ANGLE = 45;

    /** A face of just the angle is printable, whatever its rounding. */
    private static final double SLACK_DEGREES = 0.05;

    /** A patch that needs support. */
    public record Overhang(double area, Box box) {}

    private final CheckedSolids model;
    private final Vec3 up;
    private final double limit;
    private final List<Overhang> patches;

    public Overhangs(CheckedSolids model, UpAxis up, double limit) {
        checkAngle(limit);
        this.model = model;
        this.up = up.direction();
        this.limit = limit;
        SampleCells cells = model.cells();
        Clusters clusters = new Clusters(cells.step());
        for (int cell = 0; cell < cells.size(); cell++) {
            if (overhangs(cell)) {
                clusters.add(cells.centre(cell), cells.weight(cell));
            }
        }
        patches = clusters.patches().stream()
                .map(patch -> new Overhang(patch.total(), patch.box()))
                .sorted(Comparator.comparingDouble(Overhang::area).reversed())
                .toList();
    }

    public static void checkAngle(double degrees) {
        if (!(degrees >= 0 && degrees < 90)) {
            throw new RefusedException("an overhang's angle is from 0° (upright) up to 90° (level)");
        }
    }

    /** The largest first. */
    public List<Overhang> patches() {
        return patches;
    }

    public Study study() {
        int colour = Finding.Kind.OVERHANG.colour();
        Legend legend = new Legend(
                "Lean from upright",
                limit,
                90,
                List.of(colour, Finding.Kind.THIN_WALL.colour()),
                false,
                point -> DoubleStream.of(leanOf(model.triangleAt(point)))
                        .filter(lean -> lean >= 0)
                        .findFirst());
        IntUnaryOperator colours =
                cell -> overhangs(cell) ? legend.colourOf(leanOf(model.cells().triangleOf(cell))) : Legend.QUIET;
        double area = patches.stream().mapToDouble(Overhang::area).sum();
        return new Study(
                "Overhangs",
                units -> patches.isEmpty()
                        ? "Nothing needs support."
                        : NumberText.count(patches.size(), "overhang") + ", of " + units.area(area) + " in all.",
                List.of(),
                patches.stream()
                        .map(patch ->
                                new Finding(Finding.Kind.OVERHANG, patch.box(), units -> units.area(patch.area())))
                        .toList(),
                List.of(
                        new Study.Depiction.Highlights(model.paint(cell -> overhangs(cell) ? colour : Rgb.NONE)),
                        new Study.Depiction.ValueMap(model.paint(colours), legend)),
                model.soup().box());
    }

    private boolean overhangs(int cell) {
        int triangle = model.cells().triangleOf(cell);
        TriangleSoup soup = model.soup();
        return leanOf(triangle) > limit + SLACK_DEGREES
                && soup.triangle(triangle).box().max().minus(soup.box().min()).dot(up) > 10 * soup.rounding();
    }

    /** In degrees: 0 for an upright face, 90 for one that faces straight down, and less than 0 for one that faces up. */
    private double leanOf(int triangle) {
        return Math.toDegrees(
                Math.asin(Math.max(-1, Math.min(1, -model.outward(triangle).dot(up)))));
    }
}
