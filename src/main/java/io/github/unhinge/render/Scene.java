package io.github.unhinge.render;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.inspect.Subject;
import io.github.unhinge.model.Bounds;
import io.github.unhinge.model.Model;
import io.github.unhinge.render.pipeline.Fade;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Sight;
import io.github.unhinge.view.Display;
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
        Model model, ViewState state, Display display, PaneLayout layout, Palette palette, double scale, Marks marks) {
    /** A scene with no marks, at a scale of 1. */
    public Scene(Model model, ViewState state, Display display, PaneLayout layout, Palette palette) {
        this(model, state, display, layout, palette, 1, Marks.NONE);
    }

    public PaneView view(Pane pane) {
        Bounds bounds = model.mesh().bounds();
        Double stage = display.stage();
        return stage != null && pane.isFlat()
                ? StageViews.of(pane, view(Pane.PERSPECTIVE), stage, bounds, layout)
                : PaneView.of(pane, state, bounds.sphere(), layout);
    }

    /** The camera's own pipeline. */
    public Camtrans seen() {
        return view(Pane.PERSPECTIVE).camtrans();
    }

    /** What is shown of the model. The first call for a large one takes a while. */
    public Subject subject() {
        return state.inspection().subject(model.mesh());
    }

    /** The model as a pane draws it. */
    public Layer layer(PaneView view, Color colour) {
        Subject subject = subject();
        Style style = display.styling().of(view.pane());
        boolean fades = !palette.bare() && !view.pane().isFlat() && !style.hides();
        Fade fade = fades ? Fade.over(model.mesh().bounds().sphere(), view.camtrans()) : Fade.NONE;
        return new Layer(
                subject.mesh(),
                new Sight(view, subject.cuts(), scale),
                display.styling(),
                colour,
                fade,
                palette.bare());
    }

    public Scene withState(ViewState other) {
        return new Scene(model, other, display, layout, palette, scale, marks);
    }

    public Scene withDisplay(Display other) {
        return new Scene(model, state, other, layout, palette, scale, marks);
    }

    public Scene withLayout(PaneLayout other) {
        return new Scene(model, state, display, other, palette, scale, marks);
    }

    public Scene withMarks(Marks other) {
        return new Scene(model, state, display, layout, palette, scale, other);
    }
}
