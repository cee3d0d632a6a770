package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Unit;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.ShapeProjector;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.PaneView;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Draws a section: its outline, hatched where it is closed. */
public final class SectionOverlay {
    /** The spacing of hatch lines along x + y, in logical pixels. */
    private static final double SPACING = 8;

    private static final double TINT_OPACITY = 0.16;

    private record HatchCrossing(double x, int turn) {}

    private SectionOverlay() {}

    /** The figures of a section on a layer. Where the layer's faces hide lines, so does the cut face. */
    public static List<Figure> of(Section section, Layer layer, Palette palette) {
        PaneView view = layer.projection().view();
        ShapeProjector projector = new ShapeProjector(view);
        List<Figure> figures = new ArrayList<>();
        Vec4 eye = layer.projection().eye();
        Plane plane = section.plane();
        boolean facing = new Vec3(eye.x(), eye.y(), eye.z())
                        .plus(-eye.w(), plane.point())
                        .dot(plane.normal())
                > 0;
        // From behind, the model covers its own cut.
        if (facing || !layer.hides()) {
            List<List<Pixel>> loops = section.loops().stream()
                    .map(loop -> projector.polygon(loop.points()))
                    .toList();
            Path2D face = new Path2D.Double();
            loops.forEach(loop -> face.append(OverlayBuilder.closed(loop), false));
            if (layer.hides()) {
                figures.add(new Figure.Fill(face, palette.background()));
            }
            if (!palette.bare()) {
                figures.add(new Figure.Fill(face, Palette.faded(palette.section(), TINT_OPACITY)));
            }
            figures.add(new Figure.Stroke(hatching(loops), Palette.faded(palette.section(), 0.8), 0.8));
        }
        Path2D outline = new Path2D.Double();
        section.contours().forEach(trace -> outline.append(projector.polyline(trace.points(), trace.closed()), false));
        figures.add(new Figure.Stroke(outline, palette.section(), 1.6));
        return figures;
    }

    /** The section's length and area, such as "length 40 mm · area 100 mm²". */
    public static String summary(Section section, @Nullable Unit unit) {
        if (section.contours().isEmpty()) {
            return "the plane meets no face";
        }
        String area = section.loops().isEmpty() ? "not closed" : "area " + Unit.measure(section.area(), 2, unit);
        return "length " + Unit.measure(section.length(), 1, unit) + " · " + area;
    }

    static void addCaption(OverlayBuilder overlay, Scene scene) {
        Section section = scene.visibleGeometry().section();
        if (section != null) {
            Viewport size = overlay.view.size();
            overlay.label(
                    new Pixel(size.width() / 2 + 20, size.height() - 16),
                    overlay.palette.section(),
                    "Section: " + summary(section, scene.model().unit()));
        }
    }

    /** The parts of the diagonals x + y = n × spacing that are inside the loops, by the non-zero winding rule. */
    private static Path2D hatching(List<List<Pixel>> loops) {
        SortedMap<Integer, List<HatchCrossing>> byDiagonal = new TreeMap<>();
        for (List<Pixel> loop : loops) {
            for (int i = 0; i < loop.size(); i++) {
                Pixel a = loop.get(i);
                Pixel b = loop.get((i + 1) % loop.size());
                double from = (a.x() + a.y()) / SPACING;
                double to = (b.x() + b.y()) / SPACING;
                for (int n = (int) Math.ceil(Math.min(from, to)); n < Math.max(from, to); n++) {
                    byDiagonal
                            .computeIfAbsent(n, any -> new ArrayList<>())
                            .add(new HatchCrossing(
                                    a.x() + (n - from) / (to - from) * (b.x() - a.x()), from < to ? 1 : -1));
                }
            }
        }
        Path2D path = new Path2D.Double();
        byDiagonal.forEach((n, crossings) -> {
            crossings.sort(Comparator.comparingDouble(HatchCrossing::x));
            int winding = 0;
            for (HatchCrossing crossing : crossings) {
                if (winding == 0) {
                    path.moveTo(crossing.x(), n * SPACING - crossing.x());
                } else if (winding + crossing.turn() == 0) {
                    path.lineTo(crossing.x(), n * SPACING - crossing.x());
                }
                winding += crossing.turn();
            }
        });
        return path;
    }
}
