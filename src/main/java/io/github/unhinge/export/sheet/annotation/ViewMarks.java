package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.feature.PlacedFeature;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Marks each section's cutting line and each detail's circle in the view that it is taken from, and the axes of shafts. */
final class ViewMarks {
    /** This many points of a shaft's outline are tested. Its axis is drawn if any is visible. */
    private static final int SAMPLES = 48;

    private ViewMarks() {}

    static void add(ViewChooser chooser, NoteList list, Units units) {
        for (ViewPlan plan : chooser.plans()) {
            AnnotatedView view = plan.view;
            AnnotatedView.DetailCircle circle = view.circle();
            if (circle != null) {
                chooser.plans().stream()
                        .filter(parent -> parent.view.id().equals(circle.parent()))
                        .forEach(parent -> addCircle(view.letter(), circle, parent));
            } else if (view.kind() == AnnotatedView.Kind.SECTION
                    && !view.letter().isEmpty()) {
                view.geometry().cuts().forEach(plane -> addCuttingLine(view, plane, chooser, list, units));
            }
        }
    }

    static void addAxes(List<PlacedFeature> shafts, ViewChooser chooser) {
        for (PlacedFeature shaft : shafts) {
            MeasuredLength.FeatureOutline outline = MeasuredLength.FeatureOutline.of(shaft);
            for (ViewPlan plan : chooser.plans()) {
                AnnotatedView view = plan.view;
                Vec3 axis = shaft.feature().geometry().direction();
                if (!view.isExploded()
                        && view.kind() != AnnotatedView.Kind.PICTORIAL
                        && (view.looksAlong(axis) || view.isTrue(axis))
                        && (view.cutsAlong(shaft.feature().geometry().point(), axis)
                                || isSeen(outline.points(), view))) {
                    plan.addCentre(outline);
                }
            }
        }
    }

    private static boolean isSeen(List<Vec3> points, AnnotatedView view) {
        return IntStream.iterate(0, i -> i < points.size(), i -> i + 1 + points.size() / SAMPLES)
                .mapToObj(points::get)
                .anyMatch(view.visibility()::sees);
    }

    private static void addCircle(String letter, AnnotatedView.DetailCircle circle, ViewPlan parent) {
        Vec2 centre = parent.view.at(circle.centre());
        Rectangle2D extent = parent.view.extent();
        // A circle that is larger than the view is drawn no larger than it takes to hold all of that.
        double radius = Math.min(
                circle.radius(),
                centre.distanceTo(new Vec2(extent.getCenterX(), extent.getCenterY()))
                        + Math.hypot(extent.getWidth(), extent.getHeight()) / 2);
        parent.traces.addAll(Segment2.circle(centre, radius));
        parent.leaders.add(new Leader(
                "",
                AnnotationText.of(letter, AnnotationText.LETTER_SIZE),
                List.of(LeaderTarget.circle(centre, radius)),
                Leader.LeaderEnd.NONE));
    }

    /** In the largest uncut view that sees the plane edge on. If there is none, a note says where the plane is. */
    private static void addCuttingLine(
            AnnotatedView section, Plane plane, ViewChooser chooser, NoteList list, Units units) {
        Box box = section.scene().assembly().bounds().box();
        Vec3 normal = plane.normal().normalized();
        Vec3 through = box.centre().plus(-box.centre().minus(plane.point()).dot(normal), normal);
        String letter = section.letter();
        chooser.plans().stream()
                .filter(plan -> plan.view.circle() == null
                        && plan.view.geometry().cuts().isEmpty())
                .filter(plan -> plan.view.isTrue(normal) && plan.view.frames(through))
                .max(Comparator.comparingDouble(chooser::base))
                .ifPresentOrElse(
                        plan -> plan.cuttingLines.add(new CuttingPlaneLine(
                                letter,
                                plan.view.at(through),
                                plan.view.shown(normal.negated()).unit())),
                        () -> list.add("No view sees the plane of section " + letter + "–" + letter
                                + " edge on. It passes through "
                                + units.position(through, box.diagonal()) + ", and is seen in the direction "
                                + Units.NONE.point(normal.negated(), 0.1)));
    }
}
