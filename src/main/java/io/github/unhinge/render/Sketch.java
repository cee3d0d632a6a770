package io.github.unhinge.render;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.view.PaneView;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A few coloured lines in the world that are not the model's. They have a depth range of their own. */
final class Sketch {
    private final List<Vec3> ends = new ArrayList<>();
    private final List<Color> colours = new ArrayList<>();

    void add(Vec3 from, Vec3 to, Color colour) {
        ends.add(from);
        ends.add(to);
        colours.add(colour);
    }

    int size() {
        return colours.size();
    }

    /** Strokes the lines with the present stroke. */
    void draw(Graphics2D g, PaneView view) {
        Line2D line = new Line2D.Double();
        project(view, (index, x0, y0, x1, y1, depth) -> {
            line.setLine(x0, y0, x1, y1);
            g.setColor(colours.get(index));
            g.draw(line);
        });
    }

    void project(PaneView view, LineSink sink) {
        if (ends.isEmpty()) {
            return;
        }
        Vec3 centre = ends.get(0);
        double reach = ends.stream().mapToDouble(centre::distanceTo).max().orElseThrow();
        Camera camera = view.camera().withLens(view.camera().lens().withPlanes(null, null));
        Camtrans camtrans = Camtrans.of(camera, view.size(), new Sphere(centre, reach + camera.coi()));
        double[] positions = ends.stream()
                .flatMapToDouble(end -> DoubleStream.of(end.x(), end.y(), end.z()))
                .toArray();
        new Pipeline(camtrans, positions).edges(IntStream.range(0, ends.size()).toArray(), sink);
    }
}
