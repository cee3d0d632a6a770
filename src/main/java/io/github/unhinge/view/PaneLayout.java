package io.github.unhinge.view;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Viewport;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the panes lie in a window or a picture, in logical pixels.
 *
 * @param splitX the place of the divider between the columns, as a share of the width
 * @param splitY that of the divider between two rows, as a share of the height; three rows are equal
 * @param alone the pane that fills the whole for the moment, or null
 */
public record PaneLayout(
        Viewport whole,
        LayoutPreset preset,
        double splitX,
        double splitY,
        @Nullable Pane alone) {
    /** The height of the strip along a pane's top that holds its title. */
    public static final int TITLE_HEIGHT = 26;

    private static final double MIN_SHARE = 0.18;

    /** Four equal panes, or one alone. */
    public static PaneLayout even(Viewport whole, @Nullable Pane alone) {
        return new PaneLayout(whole, LayoutPreset.FOUR, 0.5, 0.5, alone);
    }

    public PaneLayout withWhole(Viewport size) {
        return new PaneLayout(size, preset, splitX, splitY, alone);
    }

    public PaneLayout withAlone(@Nullable Pane pane) {
        return new PaneLayout(whole, preset, splitX, splitY, pane);
    }

    /** Another arrangement starts with its dividers even. */
    public PaneLayout withPreset(LayoutPreset other) {
        return other.equals(preset) ? this : new PaneLayout(whole, other, splitX, splitY, alone).evened();
    }

    public PaneLayout evened() {
        return withSplit(preset.evenSplit(), 0.5);
    }

    /** Moves the dividers, but not so far that a pane is lost. */
    public PaneLayout withSplit(double x, double y) {
        return new PaneLayout(whole, preset, clampSplit(x), clampSplit(y), alone);
    }

    /** Those that show. */
    public List<Pane> panes() {
        return alone == null ? Stream.of(Pane.values()).filter(preset::has).toList() : List.of(alone);
    }

    /** Whether the panes stand in two rows and two columns, in which flat views line up. */
    public boolean isGrid() {
        return alone == null && preset.kind() == LayoutPreset.Kind.FOUR;
    }

    /** Where the dividers cross; only in a {@link #isGrid grid} is there one at this height. */
    public Pixel cross() {
        return new Pixel(Math.rint(whole.width() * splitX), Math.rint(whole.height() * splitY));
    }

    /** The top left corner of a pane. */
    public Pixel origin(Pane pane) {
        Rectangle2D area = area(pane);
        return new Pixel(area.getX(), area.getY());
    }

    /** A pane's size. One that does not show has that of one that does. */
    public Viewport size(Pane pane) {
        Rectangle2D area = area(pane);
        return alone != null ? whole : new Viewport(Math.max(1, area.getWidth()), Math.max(1, area.getHeight()));
    }

    /** The height at which a pane draws the span of the flat view. In a grid all have one scale; otherwise each shows the whole span. */
    double spanHeight(Pane pane) {
        return size(isGrid() ? Pane.PERSPECTIVE : pane).height();
    }

    /** The pane that holds a place, or else is nearest to it. */
    public Pane paneAt(Pixel place) {
        if (alone != null) {
            return alone;
        }
        List<Pane> column = preset.columns().get(place.x() < cross().x() ? 0 : 1);
        return column.stream()
                .filter(pane -> area(pane).getY() <= place.y())
                .reduce((upper, lower) -> lower)
                .orElse(column.get(0));
    }

    /** Converts a position in the whole to one that is measured from a pane's corner. */
    public Pixel within(Pane pane, Pixel place) {
        Pixel origin = origin(pane);
        return new Pixel(place.x() - origin.x(), place.y() - origin.y());
    }

    /** A size to frame the model in so that it fits every pane. */
    public Viewport framingSize() {
        if (!isGrid()) {
            return panes().stream()
                    .map(this::size)
                    .min(Comparator.comparingDouble(Viewport::aspect))
                    .orElseThrow();
        }
        Viewport upperRight = size(Pane.PERSPECTIVE);
        Viewport opposite = size(Pane.FRONT);
        double tightest = Math.min(upperRight.width(), Math.min(opposite.width(), opposite.height()));
        return tightest < upperRight.height() ? new Viewport(tightest, upperRight.height()) : upperRight;
    }

    /** How much larger than a model to frame, as a share of its size, so that the largest pane's title is clear of it. */
    public double framingMargin() {
        double height =
                panes().stream().mapToDouble(pane -> size(pane).height()).max().orElseThrow();
        return Math.ceil(100.0 * 2 * TITLE_HEIGHT / Math.max(4 * TITLE_HEIGHT, height - 2 * TITLE_HEIGHT)) / 100;
    }

    private Rectangle2D area(Pane wanted) {
        if (alone != null) {
            return new Rectangle2D.Double(0, 0, whole.width(), whole.height());
        }
        Pane pane = preset.has(wanted) ? wanted : Pane.PERSPECTIVE;
        List<List<Pane>> columns = preset.columns();
        boolean left = columns.get(0).contains(pane);
        List<Pane> column = columns.get(left ? 0 : 1);
        double top = rowEdge(column.indexOf(pane), column.size());
        double x = cross().x();
        return new Rectangle2D.Double(
                left ? 0 : x,
                top,
                left ? x : whole.width() - x,
                rowEdge(column.indexOf(pane) + 1, column.size()) - top);
    }

    private double rowEdge(int edge, int rows) {
        return edge == rows
                ? whole.height()
                : Math.rint(whole.height() * (rows == 2 ? edge * splitY : (double) edge / rows));
    }

    private static double clampSplit(double share) {
        return Math.max(MIN_SHARE, Math.min(1 - MIN_SHARE, share));
    }
}
