package io.github.unhinge.render.scene;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.document.Model;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.render.pipeline.DepthFade;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.PaneProjection;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.StageViews;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.ViewState;
import java.awt.Color;

/**
 * Everything that decides a picture.
 *
 * @param scale device pixels to a logical pixel
 */
public record Scene(
        Model model,
        ViewState state,
        DisplaySettings display,
        PaneLayout layout,
        Palette palette,
        double scale,
        Marks marks) {
    /** A scene with no marks, at a scale of 1. */
    public Scene(Model model, ViewState state, DisplaySettings display, PaneLayout layout, Palette palette) {
        this(model, state, display, layout, palette, 1, Marks.NONE);
    }

    public PaneView view(Pane pane) {
        Bounds bounds = model.mesh().bounds();
        Double stage = display.stage();
        return stage != null && pane.isFlat()
                ? StageViews.of(pane, view(Pane.PERSPECTIVE), stage, bounds, layout)
                : PaneView.of(pane, state, bounds.sphere(), layout);
    }

    /** The pipeline of the camera, as the Perspective pane uses it. */
    public Camtrans camtrans() {
        return view(Pane.PERSPECTIVE).camtrans();
    }

    /** The shown parts of the model, and their section. The first call for a large model takes a while. */
    public VisibleGeometry visibleGeometry() {
        return state.inspection().visibleGeometry(model.mesh());
    }

    /** The model as a pane draws it. */
    public Layer layer(PaneView view, Color colour) {
        VisibleGeometry visible = visibleGeometry();
        Style style = display.styling().of(view.pane());
        boolean fades = !palette.bare() && !view.pane().isFlat() && !style.hides();
        DepthFade fade = fades ? DepthFade.over(model.mesh().bounds().sphere(), view.camtrans()) : DepthFade.NONE;
        return new Layer(
                visible.mesh(),
                new PaneProjection(view, visible.cuts(), scale),
                display.styling(),
                colour,
                fade,
                palette.bare());
    }

    public Scene withState(ViewState other) {
        return new Scene(model, other, display, layout, palette, scale, marks);
    }

    public Scene withDisplay(DisplaySettings other) {
        return new Scene(model, state, other, layout, palette, scale, marks);
    }

    public Scene withLayout(PaneLayout other) {
        return new Scene(model, state, display, other, palette, scale, marks);
    }

    public Scene withMarks(Marks other) {
        return new Scene(model, state, display, layout, palette, scale, other);
    }
}
