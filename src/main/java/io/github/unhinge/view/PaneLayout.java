package io.github.unhinge.view;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Viewport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the panes lie in a window or a picture, in logical pixels. One cross-shaped divider sizes all four.
 *
 * @param splitX the divider's place, as a share of the width
 * @param splitY the divider's place, as a share of the height
 * @param alone the pane that fills the whole, or null for all four
 */
public record PaneLayout(
        Viewport whole,
        double splitX,
        double splitY,
        @Nullable Pane alone) {
    /** The height of the strip along a pane's top that holds its title. */
    public static final int TITLE_HEIGHT = 26;

    private static final double MIN_SHARE = 0.18;

    public static PaneLayout even(Viewport whole, @Nullable Pane alone) {
        return new PaneLayout(whole, 0.5, 0.5, alone);
    }

    public PaneLayout withWhole(Viewport size) {
        return new PaneLayout(size, splitX, splitY, alone);
    }

    public PaneLayout withAlone(@Nullable Pane pane) {
        return new PaneLayout(whole, splitX, splitY, pane);
    }

    /** Moves the divider, but not so far that a pane is lost. */
    public PaneLayout withSplit(double x, double y) {
        return new PaneLayout(whole, clampSplit(x), clampSplit(y), alone);
    }

    private static double clampSplit(double share) {
        return Math.max(MIN_SHARE, Math.min(1 - MIN_SHARE, share));
    }

    public List<Pane> panes() {
        return alone == null ? List.of(Pane.values()) : List.of(alone);
    }

    /** Where the divider's two lines cross. */
    public Pixel cross() {
        return new Pixel(Math.rint(whole.width() * splitX), Math.rint(whole.height() * splitY));
    }

    /** The top left corner of a pane. */
    public Pixel origin(Pane pane) {
        boolean split = alone == null;
        return new Pixel(split && !pane.isLeft() ? cross().x() : 0, split && !pane.isUpper() ? cross().y() : 0);
    }

    /** A pane's size; while one fills the whole, that is every pane's. */
    public Viewport size(Pane pane) {
        if (alone != null) {
            return whole;
        }
        Pixel cross = cross();
        return new Viewport(
                Math.max(1, pane.isLeft() ? cross.x() : whole.width() - cross.x()),
                Math.max(1, pane.isUpper() ? cross.y() : whole.height() - cross.y()));
    }

    public Pane paneAt(Pixel place) {
        if (alone != null) {
            return alone;
        }
        boolean left = place.x() < cross().x();
        return place.y() < cross().y() ? (left ? Pane.TOP : Pane.PERSPECTIVE) : (left ? Pane.FRONT : Pane.SIDE);
    }

    /** Converts a position in the whole to one that is measured from a pane's corner. */
    public Pixel within(Pane pane, Pixel place) {
        Pixel origin = origin(pane);
        return new Pixel(place.x() - origin.x(), place.y() - origin.y());
    }

    /** A size to frame the model in so that it fits every pane: the Perspective pane's, narrowed to the tightest. */
    public Viewport framingSize() {
        Viewport perspective = size(Pane.PERSPECTIVE);
        Viewport opposite = size(Pane.FRONT);
        double tightest = Math.min(perspective.width(), Math.min(opposite.width(), opposite.height()));
        return tightest < perspective.height() ? new Viewport(tightest, perspective.height()) : perspective;
    }
}
