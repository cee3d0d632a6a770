package io.github.unhinge.view;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.mesh.ClosePoints;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which panes a layout has, and how they are arranged.
 *
 * @param large the large pane of {@link Kind#ONE_AND_THREE}
 */
public record LayoutPreset(Kind kind, Pane large) {
    public static final LayoutPreset FOUR = of(Kind.FOUR);

    public enum Kind {
        FOUR,
        ONE_AND_THREE,
        TWO
    }

    public static LayoutPreset of(Kind kind) {
        return new LayoutPreset(kind, Pane.PERSPECTIVE);
    }

    /**
     * The layout for a model. If the model is flat along one axis, the pane that faces it is large; otherwise there are
     * four equal panes.
     */
    public static LayoutPreset suiting(Bounds model, UpAxis up) {
        List<Pane> facing = Stream.of(Pane.values())
                .filter(pane -> PaneSubjects.DEFAULT.of(pane) instanceof PaneSubject.OrthoSide ortho
                        && Math.abs(model.size().dot(ortho.side().frame(up).w()))
                                <= ClosePoints.ROUNDING * model.size().maxAbs())
                .toList();
        return facing.size() == 1 ? new LayoutPreset(Kind.ONE_AND_THREE, facing.get(0)) : FOUR;
    }

    /** The panes of the left column and of the right one, each from the top down. */
    public List<List<Pane>> columns() {
        return switch (kind) {
            case FOUR -> List.of(List.of(Pane.TOP, Pane.FRONT), List.of(Pane.PERSPECTIVE, Pane.SIDE));
            case ONE_AND_THREE ->
                List.of(
                        List.of(large),
                        Stream.of(Pane.values()).filter(pane -> pane != large).toList());
            case TWO -> List.of(List.of(Pane.PERSPECTIVE), List.of(Pane.SIDE));
        };
    }

    public boolean has(Pane pane) {
        return kind != Kind.TWO || pane == Pane.PERSPECTIVE || pane == Pane.SIDE;
    }

    /** The left column's fraction of the width, until the user moves the divider. */
    double evenSplit() {
        return kind == Kind.ONE_AND_THREE ? 0.72 : 0.5;
    }
}
