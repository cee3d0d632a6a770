package io.github.unhinge.export.sheet.view;

import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.render.figure.Figure;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Optional;

/** Cuts lines and figures to the inside of a circle. */
record CircleClip(double x, double y, double radius) {
    Ellipse2D outline() {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    Optional<Line2D> inside(Line2D line) {
        return Segment2.of(line)
                .inside(new Vec2(x, y), radius)
                .map(part -> new Line2D.Double(
                        part.from().x(),
                        part.from().y(),
                        part.to().x(),
                        part.to().y()));
    }

    /** Lines that met inside the circle stay joined, so that their dashes run on. */
    Path2D inside(Shape lines) {
        Path2D path = new Path2D.Double();
        for (Line2D line : new SegmentList(lines)) {
            inside(line).ifPresent(part -> path.append(part, part.getP1().equals(path.getCurrentPoint())));
        }
        return path;
    }

    Figure inside(Figure figure) {
        if (figure instanceof Figure.Stroke stroke) {
            return new Figure.Stroke(inside(stroke.shape()), stroke.colour(), stroke.width(), stroke.dashes());
        }
        if (figure instanceof Figure.Fill fill) {
            Area area = new Area(fill.shape());
            area.intersect(new Area(outline()));
            return new Figure.Fill(area, fill.colour());
        }
        return figure;
    }
}
