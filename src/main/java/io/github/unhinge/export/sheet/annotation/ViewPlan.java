package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The annotations that a view has been given, in its own coordinates. */
final class ViewPlan {
    final AnnotatedView view;
    final CentreLines centres;

    /** Thin lines that are no edge of the model, such as a detail's circle or a distance that is listed. */
    final List<Segment2> traces = new ArrayList<>();

    /** The ends of what is traced. */
    final List<Vec2> dots = new ArrayList<>();

    final List<CuttingPlaneLine> cuttingLines = new ArrayList<>();
    final List<OriginMark> origins = new ArrayList<>();
    final List<LinearDimension> lengths = new ArrayList<>();
    final List<AngularDimension> angles = new ArrayList<>();
    final List<Leader> leaders = new ArrayList<>();
    final List<HoleTags.HoleTag> tags = new ArrayList<>();

    ViewPlan(AnnotatedView view) {
        this.view = view;
        centres = new CentreLines(view.resolution());
    }

    /** How many dimensions and leaders it has. */
    int load() {
        return lengths.size() + angles.size() + leaders.size();
    }

    /** A round feature's centre mark, or from the side its axis. */
    void addCentre(MeasuredLength.FeatureOutline round) {
        FeatureGeometry geometry = round.feature().geometry();
        if (view.looksAlong(geometry.direction())) {
            if (view.frames(geometry.point())) {
                AnnotatedView.DetailCircle circle = view.circle();
                centres.addMark(
                        view.at(geometry.point()),
                        circle == null ? geometry.radius() : Math.min(geometry.radius(), circle.radius() / 2));
            }
        } else if (view.isTrue(geometry.direction()) && !round.points().isEmpty()) {
            DoubleSummaryStatistics heights =
                    round.points().stream().mapToDouble(geometry::heightOf).summaryStatistics();
            addAxis(geometry.onAxis(heights.getMin()), geometry.onAxis(heights.getMax()));
        }
    }

    void addAxis(Vec3 from, Vec3 to) {
        view.clipped(new Segment2(view.at(from), view.at(to)))
                .ifPresent(line -> centres.addAxis(line.from(), line.to()));
    }

    void trace(List<Vec3> points) {
        traces.addAll(Segment2.through(points.stream().map(view::at).toList()));
    }
}
