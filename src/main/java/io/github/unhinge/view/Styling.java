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
 * @param overall whether the flat panes show the model's overall dimensions
 */
public record Styling(List<Style> styles, boolean dashed, double crease, boolean overall, Backend renderer) {
    public static final Styling DEFAULT =
            new Styling(Collections.nCopies(Pane.values().length, Style.WIRE), false, 30, false, Backend.AUTO);

    public Styling {
        styles = List.copyOf(styles);
        if (styles.size() != Pane.values().length) {
            throw new RefusedException("each of the four panes needs a style");
        }
        if (!(crease >= 0 && crease <= 180)) {
            throw new RefusedException("the crease angle must be from 0° to 180°");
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
        return new Styling(changed, dashed, crease, overall, renderer);
    }

    public Styling withDashed(boolean on) {
        return new Styling(styles, on, crease, overall, renderer);
    }

    public Styling withCrease(double degrees) {
        return new Styling(styles, dashed, degrees, overall, renderer);
    }

    public Styling withOverall(boolean on) {
        return new Styling(styles, dashed, crease, on, renderer);
    }

    public Styling withRenderer(Backend chosen) {
        return new Styling(styles, dashed, crease, overall, chosen);
    }
}
