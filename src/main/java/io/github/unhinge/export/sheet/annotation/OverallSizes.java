package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.export.sheet.annotation.size.SheetPmi;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.sheet.SheetIds;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Dimensions the model's box, each size once, in a view that shows the whole of it assembled. */
final class OverallSizes {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private OverallSizes() {}

    /** {@code shafts} are the model's round outer faces, if they are known. Where one spans two of the sizes, those are one diameter. */
    static void add(
            Scene scene, List<PlacedFeature> shafts, ViewChooser chooser, NoteList list, SheetPmi pmi, Units units) {
        Bounds bounds = scene.visibleGeometry().assembledBounds().orElse(null);
        if (bounds == null) {
            return;
        }

        Vec3 size = bounds.size();
        double tolerance = AnnotatedView.resolution(scene);
        Optional<PlacedFeature> shaft = shafts.stream()
                .filter(each -> spans(each.feature(), size, tolerance))
                .findFirst();
        Optional<Feature> round = shaft.map(PlacedFeature::feature);
        boolean diameterGiven = false;
        for (int axis = 0; axis < 3; axis++) {
            Vec3 direction = AXES.get(axis);
            Optional<Feature> across =
                    round.filter(each -> Math.abs(each.geometry().direction().dot(direction)) < 0.5);
            if (size.get(axis) <= 1e-9 * size.maxAbs() || (across.isPresent() && diameterGiven)) {
                continue;
            }

            Vec3 from = bounds.box().centre().plus(-size.get(axis) / 2, direction);
            Vec3 to = from.plus(size.get(axis), direction);
            if (isMeasured(scene, chooser, from, to, across.isPresent(), tolerance)) {
                diameterGiven |= across.isPresent();
                continue;
            }

            String id = "overall:" + "xyz".charAt(axis);
            Optional<ViewPlan> chosen = chooser.choose(
                    id,
                    "that view does not show the whole of it, assembled and at its true size",
                    plan -> merit(plan, bounds, direction, across, chooser));
            chosen.ifPresent(plan -> {
                String text = across.isPresent()
                        ? diameter(shaft.orElseThrow(), pmi, units)
                        : pmi.between(from, to, units.length(size.dot(direction), 0));
                plan.lengths.add(dimension(id, text, from, to, plan.view));
            });
            diameterGiven |= across.isPresent() && chosen.isPresent();
        }
        if (!chooser.plans().isEmpty() && chooser.plans().stream().allMatch(plan -> plan.view.isExploded())) {
            list.add("Overall size when assembled: " + units.size(size));
        }
    }

    private static String diameter(PlacedFeature shaft, SheetPmi pmi, Units units) {
        Feature face = shaft.feature();
        double diameter = 2 * face.geometry().radius();
        return units.approximately(face.error())
                + pmi.diameter(shaft, diameter, "Ø" + units.length(diameter, 2 * face.radiusError()));
    }

    private static boolean spans(Feature shaft, Vec3 size, double tolerance) {
        Vec3 direction = shaft.geometry().direction();
        return shaft.sweep() > 359
                && direction.maxAbs() > 1 - 1e-6
                && IntStream.range(0, 3)
                        .filter(axis -> Math.abs(direction.get(axis)) < 0.5)
                        .allMatch(axis ->
                                Math.abs(size.get(axis) - 2 * shaft.geometry().radius())
                                        <= tolerance + 2 * shaft.error());
    }

    /** Whether the user has dimensioned the same size, perhaps with a tolerance. A drawing gives each size once. */
    private static boolean isMeasured(
            Scene scene, ViewChooser chooser, Vec3 from, Vec3 to, boolean round, double tolerance) {
        Vec3 direction = to.minus(from).normalized();
        double size = from.distanceTo(to);
        List<Measurement> all = scene.state().inspection().measurements();
        return chooser.plans().stream()
                .flatMap(plan -> plan.lengths.stream())
                .mapToInt(dimension -> SheetIds.measurementOf(dimension.id()))
                .filter(number -> number > 0)
                .mapToObj(number -> scene.inspector().solver().read(all.get(number - 1)))
                .filter(result -> Math.abs(result.value() - size) <= 1e-2 * tolerance + result.error())
                .anyMatch(result -> result.dimension() instanceof Dimension.Linear line
                        ? Math.abs(line.delta().dot(direction)) >= size - tolerance
                                && Math.abs(line.from()
                                                .plus(line.to())
                                                .minus(from.plus(to))
                                                .dot(direction))
                                        <= tolerance
                        : round);
    }

    private static double merit(
            ViewPlan plan, Bounds whole, Vec3 direction, Optional<Feature> round, ViewChooser chooser) {
        AnnotatedView view = plan.view;
        boolean uncut = view.geometry().cuts().stream()
                .allMatch(plane -> whole.size().minus(whole.cutBy(plane).size()).dot(direction) == 0);
        Vec2 shown = view.shown(direction);
        boolean square = view.isTrue(direction) && Math.abs(shown.x() * shown.y()) < ViewVisibility.TRUE_SINE;
        if (!square || !uncut || view.isExploded() || view.circle() != null) {
            return ViewChooser.IMPOSSIBLE;
        }

        // A cut through a shaft or a sphere shortens the outline, though not the box.
        double drawn = view.outline().support(shown) + view.outline().support(shown.times(-1));
        if (!view.geometry().cuts().isEmpty() && drawn < 0.995 * whole.size().dot(direction)) {
            return ViewChooser.IMPOSSIBLE;
        }
        boolean fromSide =
                round.filter(each -> view.isTrue(each.geometry().direction())).isPresent();
        boolean pictorial = AXES.stream().noneMatch(view::looksAlong);
        return pictorial
                ? ViewChooser.ONLY_IF_CHOSEN
                : chooser.base(plan)
                        + (fromSide ? ViewChooser.SQUARE_ON : 0)
                        + (view.geometry().cuts().isEmpty() ? 1 : 0);
    }

    private static LinearDimension dimension(String id, String text, Vec3 from, Vec3 to, AnnotatedView view) {
        Vec2 along = view.shown(to.minus(from)).unit();
        return new LinearDimension(
                id,
                AnnotationText.of(text, AnnotationText.DIMENSION_SIZE),
                along,
                feet(view.at(from), along.times(-1), view),
                feet(view.at(to), along, view),
                null,
                true);
    }

    /** The points of the outline that reach an end of the box. */
    private static List<Vec2> feet(Vec2 end, Vec2 out, AnnotatedView view) {
        DoubleSummaryStatistics aside = view.outline().extremes(out, view.resolution()).stream()
                .mapToDouble(point -> out.cross(point.minus(end)))
                .summaryStatistics();
        return aside.getCount() == 0
                ? List.of(end)
                : List.of(end.plus(aside.getMin(), out.turned()), end.plus(aside.getMax(), out.turned()));
    }
}
