package io.github.unhinge.workspace;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.history.History;
import io.github.unhinge.move.position.Fit;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.style.Style;
import io.github.unhinge.workspace.source.OpenModels;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How the window shows a model that has no history yet: clear of the panes' titles, and a flat one in a large pane,
 * where no camera or pivot is drawn across it.
 *
 * @param asked the layout that the user asked for, if any
 */
public record FirstView(
        Viewport whole, Style style, @Nullable LayoutPreset asked) {
    /** Panes that are wider than this for their height are so because of a table, which closes with its model. */
    private static final double MAX_ASPECT = 1.6;

    /** The tree of parts leaves the panes at least this fraction of their width. */
    private static final double BESIDE_TREE = 2.0 / 3;

    public FirstView(Viewport whole, Style style) {
        this(whole, style, null);
    }

    public FirstView withPreset(@Nullable LayoutPreset preset) {
        return new FirstView(whole, style, preset);
    }

    Workspace of(OpenModels models, UpAxis up) {
        Assembly assembly = models.document().assembly();
        return of(models, assembly.framedBounds(), up, start -> filled(start, assembly));
    }

    Workspace of(OpenModels models, Bounds bounds, UpAxis up) {
        return of(models, bounds, up, UnaryOperator.identity());
    }

    /** A drawing is not tumbled, so it fills its pane, in the room that the window will have for it. */
    private ViewState filled(ViewState start, Assembly assembly) {
        double width = Math.min(whole.width(), MAX_ASPECT * whole.height());
        Viewport room = new Viewport(assembly.hasFewParts() ? width : BESIDE_TREE * width, whole.height());
        LayoutPreset preset = LayoutPreset.suiting(assembly.framedBounds(), start.up());
        Fit fit = Fit.in(layout(preset).withWhole(room), start.panes(), List.of());
        return start.withOrtho(fit.apply(start, assembly).ortho());
    }

    private Workspace of(OpenModels models, Bounds bounds, UpAxis up, UnaryOperator<ViewState> ifFlat) {
        LayoutPreset preset = LayoutPreset.suiting(bounds, up);
        PaneLayout layout = layout(asked == null ? preset : asked);
        Sphere framed = new Sphere(bounds.sphere().centre(), bounds.sphere().radius() * (1 + layout.framingMargin()));
        ViewState start = ViewState.start(framed, up, layout.framingSize());
        boolean solid = preset.equals(LayoutPreset.FOUR);
        Workspace workspace = new Workspace(models, new History(solid || asked != null ? start : ifFlat.apply(start)));
        workspace.setDisplay(guidesFor(bounds, up)
                .withPreset(preset)
                .withRenderOptions(RenderOptions.DEFAULT.withStyle(null, style)));
        workspace.readInAuthorsUnit();
        return workspace;
    }

    /** The default display, which for a flat model has no camera and no pivot. */
    static DisplaySettings guidesFor(Bounds bounds, UpAxis up) {
        boolean solid = LayoutPreset.suiting(bounds, up).equals(LayoutPreset.FOUR);
        return DisplaySettings.DEFAULT.with(Guide.CAMERA, solid).with(Guide.PIVOT, solid);
    }

    PaneLayout layout(LayoutPreset preset) {
        return PaneLayout.even(whole, null).withPreset(preset);
    }
}
