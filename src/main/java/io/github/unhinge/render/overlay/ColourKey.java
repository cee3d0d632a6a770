package io.github.unhinge.render.overlay;

import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.pipeline.Distortion;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.shade.DiagnosticColour;
import io.github.unhinge.render.shade.NormalHairs;
import io.github.unhinge.render.shade.SurfaceMarks;
import io.github.unhinge.render.shade.TopologyColours;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.ProjectionComparison;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Colouring;
import io.github.unhinge.view.style.Style;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleToIntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines under a pane's title that say what the colours on the model mean. */
final class ColourKey {
    private static final double LINE = 18;
    private static final double BAR_WIDTH = 168;
    private static final int BAR_STEPS = 56;

    private final OverlayBuilder overlay;
    private double baseline;

    /** It starts below any key that the pane has already. */
    ColourKey(OverlayBuilder overlay) {
        this.overlay = overlay;
        baseline = PaneLayout.TITLE_HEIGHT + 14;
        for (Rectangle2D taken : overlay.reserved()) {
            if (taken.contains(10, baseline - 4)) {
                baseline = taken.getMaxY() + 13;
            }
        }
    }

    /** The key to the colouring and the marks that the display settings ask for. It lists only what the model has. */
    static void addForLooks(OverlayBuilder overlay, Scene scene) {
        RenderOptions options = scene.display().renderOptions();
        Colouring colouring = options.get(RenderOptions.COLOURING);
        if (!colouring.isDiagnostic() && !options.get(RenderOptions.NORMALS) && !options.get(RenderOptions.SEAMS)) {
            return;
        }
        List<Body> bodies = scene.visibleGeometry().instances().stream()
                .map(Instance::body)
                .filter(body -> body.mesh().faceCount() > 0)
                .distinct()
                .toList();
        ColourKey key = new ColourKey(overlay);
        boolean shaded = scene.layout().panes().stream().anyMatch(pane -> options.of(pane) == Style.SHADED);
        boolean hasUvs =
                bodies.stream().anyMatch(body -> body.mesh().attributes().hasUvs());
        boolean overlaid = scene.display().get(DisplaySettings.COMPARISON) != ProjectionComparison.OFF;
        if (colouring.isDiagnostic() && overlaid && overlay.view.isCamera()) {
            key.addRemark("No colours in an overlay or a wipe");
        } else if (colouring.isDiagnostic() && !shaded) {
            key.addRemark("These colours need the shaded style");
        } else if (colouring == Colouring.TOPOLOGY) {
            key.addTopology(bodies);
        } else if (colouring == Colouring.ORIENTATION) {
            key.add(DiagnosticColour.FRONT, DiagnosticColour.BACK);
            if (bodies.stream().anyMatch(ColourKey::hasReversedNormals)) {
                key.add(DiagnosticColour.REVERSED_NORMALS);
            }
        } else if (colouring == Colouring.DISTORTION && !scene.distortion().converges()) {
            key.addRemark("A parallel view has no distortion");
        } else if (colouring == Colouring.DISTORTION) {
            key.addScale(
                    "Size in perspective",
                    Distortion::colourOnScale,
                    "≥" + Distortion.text(1 / Distortion.SCALE_END),
                    "≥" + Distortion.text(Distortion.SCALE_END));
        } else if (colouring == Colouring.CHECKER) {
            key.addChecker(bodies);
        }
        if (options.get(RenderOptions.NORMALS)) {
            key.addNormals(bodies);
        }
        if (options.get(RenderOptions.SEAMS)) {
            key.add(
                    DiagnosticColour.SEAM.rgb(),
                    DiagnosticColour.SEAM.title() + (hasUvs ? "" : ": none, since there are no UVs"));
        }
    }

    /** Adds a line with a swatch of an {@link Rgb}. */
    void add(int rgb, String title) {
        addText(title, 26);
        overlay.add(new Figure.Fill(new Rectangle2D.Double(10, baseline - LINE - 9, 10, 10), new Color(rgb)));
    }

    /** Adds a bar of colours, given by the fraction of the way along it, with what its ends mean. */
    void addScale(String title, DoubleToIntFunction colours, String low, String high) {
        double left = 12;
        double top = baseline + 6;
        Rectangle2D plate = new Rectangle2D.Double(left - 6, top - 19, BAR_WIDTH + 12, 49);
        overlay.plate(plate);
        overlay.reserve(plate);
        for (int i = 0; i < BAR_STEPS; i++) {
            overlay.add(new Figure.Fill(
                    new Rectangle2D.Double(left + i * BAR_WIDTH / BAR_STEPS, top, BAR_WIDTH / BAR_STEPS + 0.5, 10),
                    new Color(colours.applyAsInt((i + 0.5) / BAR_STEPS))));
        }
        Color ink = overlay.palette.text();
        int size = OverlayBuilder.LABEL_SIZE;
        overlay.add(new Figure.Text(title, left, top - 6, ink, size, true));
        overlay.add(new Figure.Text(low, left, top + 24, ink, size, false));
        overlay.add(new Figure.Text(
                high, left + BAR_WIDTH - Figure.Text.width(high, size, false), top + 24, ink, size, false));
        baseline += plate.getHeight();
    }

    private void add(DiagnosticColour... colours) {
        Stream.of(colours).forEach(colour -> add(colour.rgb(), colour.title()));
    }

    private void addRemark(String text) {
        addText(text, 10);
    }

    private void addText(String text, double left) {
        Rectangle2D plate = new Rectangle2D.Double(
                6, baseline - 13, left + Figure.Text.width(text, OverlayBuilder.LABEL_SIZE, false), LINE);
        overlay.plate(plate);
        overlay.reserve(plate);
        overlay.add(new Figure.Text(text, left, baseline, overlay.palette.text(), OverlayBuilder.LABEL_SIZE, false));
        baseline += LINE;
    }

    private void addTopology(List<Body> bodies) {
        List<Body> modelled = bodies.stream()
                .filter(body -> !body.mesh().elements().isTessellation())
                .toList();
        Set<DiagnosticColour> used = EnumSet.noneOf(DiagnosticColour.class);
        modelled.forEach(body -> used.addAll(TopologyColours.of(body).used()));
        used.forEach(this::add);
        if (modelled.size() < bodies.size()) {
            addRemark("Exact surfaces have no polygons");
        } else if (used.isEmpty()) {
            addRemark("All quads, and no poles");
        }
    }

    private void addChecker(List<Body> bodies) {
        if (bodies.stream().anyMatch(ColourKey::lacksUvs)) {
            add(DiagnosticColour.NO_UV);
        }
    }

    private void addNormals(List<Body> bodies) {
        Predicate<Body> atCorners =
                body -> body.isExact() || body.mesh().attributes().hasNormals();
        if (bodies.stream().anyMatch(atCorners)) {
            add(DiagnosticColour.AUTHORED_NORMAL);
        }
        if (bodies.stream().anyMatch(SurfaceMarks::hasHardEdges)) {
            add(DiagnosticColour.HARD_EDGE);
        }
        if (!bodies.stream().allMatch(atCorners)) {
            add(DiagnosticColour.FACE_NORMAL);
        }
        if (bodies.stream().anyMatch(body -> body.mesh().faceCount() > NormalHairs.MAX_FACES)) {
            addRemark("Shown for a sample of the faces");
        }
    }

    private static boolean lacksUvs(Body body) {
        return body.kept(
                DiagnosticColour.NO_UV,
                Boolean.class,
                () -> IntStream.range(0, body.mesh().corners().length)
                        .anyMatch(corner -> Float.isNaN(body.mesh().attributes().u(corner))));
    }

    private static boolean hasReversedNormals(Body body) {
        return body.kept(
                DiagnosticColour.REVERSED_NORMALS,
                Boolean.class,
                () -> IntStream.range(0, body.mesh().faceCount())
                        .anyMatch(face -> Polygons.hasReversedNormals(body.mesh(), face)));
    }
}
