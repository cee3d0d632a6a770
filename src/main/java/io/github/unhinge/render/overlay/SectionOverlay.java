package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.section.Contour;
import io.github.unhinge.inspect.section.CutFace;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.Hatching;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.pipeline.RenderLayer;
import io.github.unhinge.render.pipeline.ShapeProjector;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Colouring;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Draws a section: each solid's outline and hatching in its own colour and direction, and open outlines as defects. */
public final class SectionOverlay {
    private static final double TINT_OPACITY = 0.16;
    private static final double OUTLINE_WIDTH = 1.6;

    /** Solids that have no colour cycle through this many, so that a section of thousands still makes few figures. */
    private static final int DISTINCT_COLOURS = 30;

    private record CutStyle(Color colour, Hatching hatching) {}

    private final Section section;
    private final RenderLayer layer;
    private final Palette palette;
    private final ShapeProjector projector;
    private final List<Figure> figures = new ArrayList<>();

    private SectionOverlay(Section section, RenderLayer layer, Palette palette) {
        this.section = section;
        this.layer = layer;
        this.palette = palette;
        this.projector = new ShapeProjector(layer.projection().view());
    }

    /** The figures of a section on a layer. Where the layer's faces hide lines, so do the cut faces. */
    public static List<Figure> of(Section section, RenderLayer layer, Palette palette) {
        SectionOverlay overlay = new SectionOverlay(section, layer, palette);
        Vec4 eye = layer.projection().eye();
        Plane plane = section.plane();
        boolean facing = new Vec3(eye.x(), eye.y(), eye.z())
                        .plus(-eye.w(), plane.point())
                        .dot(plane.normal())
                > 0;
        // From behind, the model covers its own cut.
        if (facing || !layer.hides()) {
            overlay.addFaces();
        }
        overlay.addOutlines();
        return overlay.figures;
    }

    /**
     * The figures of a plan's cut. It is filled in one colour, so that walls read as one whatever parts they are made of.
     * A wall of no thickness cuts as an open outline, which is no defect here.
     */
    public static List<Figure> ofPlan(Section section, RenderLayer layer, Palette palette) {
        return new SectionOverlay(section, layer, palette).plan();
    }

    /** The section's length and area, such as "length 40 mm · area 100 mm²". */
    public static String summary(Section section, Units units) {
        return String.join(" · ", figures(section, units));
    }

    private static List<String> figures(Section section, Units units) {
        if (section.contours().isEmpty()) {
            return List.of("the plane meets no face");
        }
        String area = section.closedCount() == 0 ? "not closed" : "area " + units.area(section.area());
        return List.of(
                "length " + units.length(section.length()), area + (section.isTessellated() ? " (as meshed)" : ""));
    }

    static void addCaption(OverlayBuilder overlay, Scene scene) {
        Section section = scene.visibleGeometry().section();
        if (section != null) {
            Viewport size = overlay.view.size();
            List<String> figures = new ArrayList<>(figures(section, scene.units()));
            figures.set(0, "Section: " + figures.get(0));
            String whole = String.join(" · ", figures);
            String[] lines = Stream.concat(
                            Figure.Text.width(whole, OverlayBuilder.LABEL_SIZE, true) + 14 <= size.width()
                                    ? Stream.of(whole)
                                    : figures.stream(),
                            section.warnings().stream().map(Quote::printable))
                    .toArray(String[]::new);
            overlay.label(
                    new Pixel(size.width() / 2 + 20, size.height() - 9 - 7 * lines.length),
                    overlay.palette.section(),
                    lines);
        }
    }

    private List<Figure> plan() {
        Path2D area = new Path2D.Double();
        for (CutFace face : section.faces()) {
            if (isShown(face.origin())) {
                face.loops().stream()
                        .map(loop -> OverlayBuilder.closed(projector.polygon(shown(loop, face.origin()))))
                        .forEach(loop -> area.append(loop, false));
            }
        }
        Path2D outline = new Path2D.Double();
        Path2D selected = new Path2D.Double();
        for (Contour contour : section.contours()) {
            Instance instance = contour.origin().instance();
            if (isShown(contour.origin())) {
                Path2D into = instance != null && layer.selection().contains(instance) ? selected : outline;
                into.append(projector.polyline(shown(contour.points(), contour.origin()), contour.closed()), false);
            }
        }
        return List.of(
                new Figure.Fill(area, palette.section()),
                new Figure.Stroke(outline, palette.section(), OUTLINE_WIDTH),
                new Figure.Stroke(selected, palette.selection(), OUTLINE_WIDTH));
    }

    private void addFaces() {
        Map<CutStyle, List<List<Pixel>>> byStyle = new LinkedHashMap<>();
        for (CutFace face : section.faces()) {
            Contour.Origin origin = face.origin();
            if (isShown(origin)) {
                List<List<Pixel>> loops = byStyle.computeIfAbsent(
                        new CutStyle(colourOf(origin), Hatching.ofSolid(origin.solid())), first -> new ArrayList<>());
                face.loops().forEach(loop -> loops.add(projector.polygon(shown(loop, origin))));
            }
        }
        byStyle.forEach((style, loops) -> {
            Path2D area = new Path2D.Double();
            loops.forEach(loop -> area.append(OverlayBuilder.closed(loop), false));
            Color tint = new Color(Rgb.blend(
                    palette.background().getRGB(),
                    style.colour().getRGB(),
                    palette.bare() ? 0 : (int) (256 * TINT_OPACITY)));
            if (layer.hides() || !palette.bare()) {
                figures.add(new Figure.Fill(area, layer.hides() ? tint : Palette.faded(style.colour(), TINT_OPACITY)));
            }
            figures.add(new Figure.Stroke(style.hatching().within(loops), Palette.faded(style.colour(), 0.8), 0.8));
        });
    }

    private void addOutlines() {
        Map<Color, Path2D> byColour = new LinkedHashMap<>();
        Path2D openEnds = new Path2D.Double();
        for (Contour contour : section.contours()) {
            if (isShown(contour.origin())) {
                List<Vec3> points = shown(contour.points(), contour.origin());
                byColour.computeIfAbsent(
                                contour.closed() ? colourOf(contour.origin()) : palette.defect(),
                                first -> new Path2D.Double())
                        .append(projector.polyline(points, contour.closed()), false);
                for (Vec3 end :
                        contour.closed() ? List.<Vec3>of() : List.of(points.get(0), points.get(points.size() - 1))) {
                    projector.point(end).ifPresent(at -> openEnds.append(OverlayBuilder.circle(at, 2.5), false));
                }
            }
        }
        byColour.forEach((colour, outline) -> figures.add(new Figure.Stroke(outline, colour, OUTLINE_WIDTH)));
        if (openEnds.getCurrentPoint() != null) {
            figures.add(new Figure.Fill(openEnds, palette.defect()));
        }
    }

    /** A contour that spans several parts cannot be shown while they are exploded. */
    private boolean isShown(Contour.Origin origin) {
        return origin.instance() != null || !layer.geometry().isExploded();
    }

    private List<Vec3> shown(List<Vec3> points, Contour.Origin origin) {
        return layer.geometry().isExploded()
                ? points.stream()
                        .map(layer.geometry().offset(origin.instance())::plus)
                        .toList()
                : points;
    }

    private Color colourOf(Contour.Origin origin) {
        Instance instance = origin.instance();
        if (instance != null && layer.selection().contains(instance)) {
            return palette.selection();
        }
        int own = instance == null
                ? Rgb.NONE
                : layer.renderOptions().get(RenderOptions.COLOURING).mainColourOf(instance);
        if (!Rgb.isColour(own)
                && (origin.solid() == 0 || layer.renderOptions().get(RenderOptions.COLOURING) == Colouring.NONE)) {
            return palette.section();
        }
        return new Color(
                layer.ink().line(Rgb.isColour(own) ? own : Colouring.distinct(origin.solid() % DISTINCT_COLOURS)));
    }
}
