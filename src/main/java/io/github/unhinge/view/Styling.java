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
public record Styling(
        List<Style> styles,
        boolean dashed,
        double crease,
        Dimensioning dimensioning,
        Backend renderer,
        Colouring colouring,
        double pointSize) {
    public static final Styling DEFAULT = new Styling(
            Collections.nCopies(Pane.values().length, Style.WIRE),
            false,
            30,
            Dimensioning.NONE,
            Backend.AUTO,
            Colouring.FILE,
            2);

    public Styling {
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
    public Styling with(@Nullable Pane pane, Style style) {
        List<Style> changed = Stream.of(Pane.values())
                .map(each -> pane == null || each == pane ? style : of(each))
                .toList();
        return new Styling(changed, dashed, crease, dimensioning, renderer, colouring, pointSize);
    }

    public Styling withDashed(boolean on) {
        return new Styling(styles, on, crease, dimensioning, renderer, colouring, pointSize);
    }

    public Styling withCrease(double degrees) {
        return new Styling(styles, dashed, degrees, dimensioning, renderer, colouring, pointSize);
    }

    public boolean overall() {
        return dimensioning.overall();
    }

    public Styling withOverall(boolean on) {
        return withDimensioning(dimensioning.withOverall(on));
    }

    public Styling withDimensioning(Dimensioning chosen) {
        return new Styling(styles, dashed, crease, chosen, renderer, colouring, pointSize);
    }

    public Styling withRenderer(Backend chosen) {
        return new Styling(styles, dashed, crease, dimensioning, chosen, colouring, pointSize);
    }

    public Styling withColouring(Colouring chosen) {
        return new Styling(styles, dashed, crease, dimensioning, renderer, chosen, pointSize);
    }

    public Styling withPointSize(double pixels) {
        return new Styling(styles, dashed, crease, dimensioning, renderer, colouring, pixels);
    }
}
