package io.github.unhinge.testing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.samples.BearingFlange;
import io.github.unhinge.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The bearing flange, exact and as the meshes that CAD programs would make of it. See {@link BearingFlange}. */
public final class Parts {
    private Parts() {}

    public static Model flange() {
        return Models.read("flange.step", BearingFlange.step());
    }

    /** A model's triangles as an STL, each vertex moved by a function and then written in a format such as {@code %.4f}. */
    public static Model asStl(Model model, UnaryOperator<Vec3> move, String format) {
        DoubleUnaryOperator written = value -> Double.parseDouble(String.format(Locale.ROOT, format, value));
        List<List<Vec3>> triangles = Models.assembly(model).material().stream()
                .flatMap(instance -> trianglesOf(instance).stream())
                .map(triangle -> triangle.map(move)
                        .map(p -> new Vec3(
                                written.applyAsDouble(p.x()),
                                written.applyAsDouble(p.y()),
                                written.applyAsDouble(p.z())))
                        .corners())
                .toList();
        return Models.read("part.stl", Models.stlText("part", triangles));
    }

    public static Model flangeStl() {
        return asStl(flange(), point -> point, "%.7e");
    }

    public static List<Feature> features(Model model, FeatureGeometry.Kind kind) {
        return new Features()
                .of(Models.assembly(model).material(), kind).stream()
                        .map(PlacedFeature::feature)
                        .toList();
    }

    public static List<Hole> holes(Model model) {
        return features(model, FeatureGeometry.Kind.CYLINDER).stream()
                .map(Feature::hole)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The reading of the last measurement after some moves. */
    public static MeasurementResult read(Model model, String moves) {
        Workspace workspace = Models.workspace(model, moves);
        List<Measurement> all = workspace.state().inspection().measurements();
        return workspace.inspector().solver().read(all.get(all.size() - 1));
    }

    /** A solid of revolution round z, from pairs of a radius and a height that run anticlockwise round its section. */
    public static Model turned(int sides, double... profile) {
        BiFunction<Integer, Integer, Vec3> at = (point, side) -> {
            double radius = profile[2 * point % profile.length];
            double angle = 2 * Math.PI * (side % sides) / sides;
            return new Vec3(
                    radius * Math.cos(angle), radius * Math.sin(angle), profile[(2 * point + 1) % profile.length]);
        };
        List<List<Vec3>> quads = new ArrayList<>();
        for (int point = 0; point < profile.length / 2; point++) {
            for (int side = 0; side < sides; side++) {
                quads.add(List.of(
                        at.apply(point, side),
                        at.apply(point, side + 1),
                        at.apply(point + 1, side + 1),
                        at.apply(point + 1, side)));
            }
        }
        return Models.read(
                "turned.stl",
                Models.stlText(
                        "turned",
                        Models.triangles(quads).stream()
                                .filter(corners -> Set.copyOf(corners).size() == 3)
                                .toList()));
    }

    /** All of an instance's triangles, in the assembled model. */
    public static List<Triangle> trianglesOf(Instance instance) {
        return IntStream.range(0, instance.mesh().triangles().corners().length / 3)
                .mapToObj(triangle ->
                        instance.mesh().triangles().triangle(triangle).map(instance.worldFromBody()::apply))
                .toList();
    }
}
