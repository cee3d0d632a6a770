package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the model is drawn.
 *
 * @param styles each pane's, in the order of {@link Pane}
 * @param dashed whether hidden lines are dashed, and not removed
 * @param crease the angle in degrees above which an edge is part of the outline
 * @param pointSize the side of a dot, in logical pixels
 */
public record RenderOptions(
        List<Style> styles,
        boolean dashed,
        double crease,
        DimensionOptions dimensionOptions,
        Backend renderer,
        Colouring colouring,
        double pointSize) {
    public static final RenderOptions DEFAULT = new RenderOptions(
            Collections.nCopies(Pane.values().length, Style.WIRE),
            false,
            30,
            DimensionOptions.NONE,
            Backend.AUTO,
            Colouring.FILE,
            2);

    public RenderOptions {
        styles = List.copyOf(styles);
        if (styles.size() != Pane.values().length) {
            throw new RefusedException("each of the four panes needs a style");
        }
        if (!(crease >= 0 && crease <= 180)) {
            throw new RefusedException("the crease angle must be from 0° to 180°");
        }
        if (!(pointSize >= 1 && pointSize <= 16)) {
            throw new RefusedException("the point size must be from 1 to 16 pixels");
        }
    }

    public Style of(Pane pane) {
        return styles.get(List.of(Pane.values()).indexOf(pane));
    }

    /** Sets one pane's style, or with null every pane's. */
    public RenderOptions with(@Nullable Pane pane, Style style) {
        List<Style> changed = Stream.of(Pane.values())
                .map(each -> pane == null || each == pane ? style : of(each))
                .toList();
        return new RenderOptions(changed, dashed, crease, dimensionOptions, renderer, colouring, pointSize);
    }

    public RenderOptions withDashed(boolean on) {
        return new RenderOptions(styles, on, crease, dimensionOptions, renderer, colouring, pointSize);
    }

    public RenderOptions withCrease(double degrees) {
        return new RenderOptions(styles, dashed, degrees, dimensionOptions, renderer, colouring, pointSize);
    }

    public boolean overall() {
        return dimensionOptions.overall();
    }

    public RenderOptions withOverall(boolean on) {
        return withDimensionOptions(dimensionOptions.withOverall(on));
    }

    public RenderOptions withDimensionOptions(DimensionOptions chosen) {
        return new RenderOptions(styles, dashed, crease, chosen, renderer, colouring, pointSize);
    }

    public RenderOptions withRenderer(Backend chosen) {
        return new RenderOptions(styles, dashed, crease, dimensionOptions, chosen, colouring, pointSize);
    }

    public RenderOptions withColouring(Colouring chosen) {
        return new RenderOptions(styles, dashed, crease, dimensionOptions, renderer, chosen, pointSize);
    }

    public RenderOptions withPointSize(double pixels) {
        return new RenderOptions(styles, dashed, crease, dimensionOptions, renderer, colouring, pixels);
    }
}
