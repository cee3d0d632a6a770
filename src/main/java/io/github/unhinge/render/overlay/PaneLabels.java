package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.document.Units;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.figure.RoundLengths;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.StageTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** What is written on a pane: its title and the scale bar. */
public final class PaneLabels {
    private static final int TITLE_SIZE = 12;
    private static final double MARGIN = 10;
    private static final double SHORTEST_BAR = 40;

    /** The room after a title for the arrow of its menu, which the window draws. */
    private static final double MENU_ARROW = 18;

    private PaneLabels() {}

    /** A view's name is truncated to this many characters. */
    private static final int MAX_TITLE_LENGTH = 32;

    /** Where a pane's title ends, in logical pixels from its left edge. */
    public static double titleEnd(Scene scene, Pane pane) {
        PaneView view = scene.view(pane);
        return MARGIN
                + Figure.Text.width(name(view), TITLE_SIZE, true)
                + Figure.Text.width(detail(scene, view), TITLE_SIZE, false);
    }

    static void add(OverlayBuilder overlay, Scene scene) {
        addTitle(overlay, scene);
        StageTransform stageTransform = overlay.view.stageTransform();
        // A scale bar is meaningless in perspective, and after M2 has scaled away the file's unit.
        if (overlay.view.camera().projection() == Projection.PARALLEL
                && !scene.layout().isThumbnail(overlay.view.pane())
                && (stageTransform == null || stageTransform.stage().shareOf(3) == 0)) {
            addScaleBar(overlay, scene.units());
        }
    }

    private static String name(PaneView view) {
        return Quote.shortened(view.title(), MAX_TITLE_LENGTH);
    }

    /** The plan or stage that an orthographic pane shows, a photo's magnification, or a perspective view's angle. */
    private static String detail(Scene scene, PaneView view) {
        if (scene.planIn(view).isPresent()) {
            return " · plan at eye height";
        }
        StageTransform stageTransform = view.stageTransform();
        if (stageTransform != null && !scene.layout().isThumbnail(view.pane())) {
            return " · " + StageTransform.name(stageTransform.stage().number());
        }
        if (view.magnifier().isOn()) {
            return " " + NumberText.rounded(view.magnifier().factor(), 3) + "×";
        }
        // A pane that makes room for an export frame shows more than the lens's angle.
        Camera camera = view.isLive() ? scene.state().camera() : view.camera();
        return view.isUv()
                        || view.camera().projection() == Projection.PARALLEL
                        || scene.layout().isThumbnail(view.pane())
                ? ""
                : " " + NumberText.rounded(camera.lens().fov(), 3) + "°";
    }

    static void addTitle(OverlayBuilder overlay, Scene scene) {
        Palette palette = overlay.palette;
        String name = name(overlay.view);
        double baseline = 18;
        // A band across the whole pane would dim the top of the model.
        Pane pane = overlay.view.pane();
        double width = titleEnd(scene, pane) + (scene.layout().isThumbnail(pane) ? 4 : MENU_ARROW);
        overlay.plate(new Rectangle2D.Double(0, 0, width, PaneLayout.TITLE_HEIGHT));
        overlay.add(new Figure.Text(name, MARGIN, baseline, palette.text(), TITLE_SIZE, true));
        double end = MARGIN + Figure.Text.width(name, TITLE_SIZE, true);
        overlay.add(
                new Figure.Text(detail(scene, overlay.view), end, baseline, palette.mutedText(), TITLE_SIZE, false));
    }

    private static void addScaleBar(OverlayBuilder overlay, Units units) {
        PaneView view = overlay.view;
        double length = RoundLengths.atLeast(units.convert(SHORTEST_BAR * view.pixelLength())) / units.convert(1);
        double right = Math.floor(view.size().width() - MARGIN) - 4.5;
        double left = right - length / view.pixelLength();
        double y = Math.floor(view.size().height() - MARGIN) - 3.5;
        String label = units.withDecimals(null).length(length);
        double width = Figure.Text.width(label, OverlayBuilder.LABEL_SIZE, false);
        double labelLeft = Math.min((left + right - width) / 2, right - width);
        double plateLeft = Math.min(left, labelLeft) - 6;
        Path2D bar = new Path2D.Double();
        bar.moveTo(left, y - 4);
        bar.lineTo(left, y);
        bar.lineTo(right, y);
        bar.lineTo(right, y - 4);
        overlay.plate(new RoundRectangle2D.Double(plateLeft, y - 19, right + 6 - plateLeft, 25, 8, 8));
        overlay.add(new Figure.Stroke(bar, overlay.palette.mutedText(), 1));
        overlay.add(
                new Figure.Text(label, labelLeft, y - 5.5, overlay.palette.text(), OverlayBuilder.LABEL_SIZE, false));
    }
}
