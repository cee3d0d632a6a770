package io.github.unhinge.ui.state;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.move.position.Focus;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Chooses the view in which a finding or a measurement is shown, with enough round it to tell where it is. */
public final class FindingFraming {
    /** A place is shown with this many times its own size. */
    private static final double MARGIN = 2;

    /** However small a place is, the view holds this fraction of the part that it is on. */
    private static final double PART_FRACTION = 1 / 3.0;

    private FindingFraming() {}

    /** Frames some places in all the panes, by a move. */
    public static void show(List<Finding.Place> places, WindowState state) {
        state.workbench()
                .perform(new Focus(
                        of(places, state.workbench().visibleGeometry()),
                        state.panes().layout().framingSize()));
    }

    /** The sphere to frame for some places. It is no larger than the model's, unless they are. */
    static Sphere of(List<Finding.Place> places, VisibleGeometry geometry) {
        Box box = Box.around(places, place -> place.box().shifted(geometry.offset(place.owner())));
        double own = box.diagonal() / 2;
        double model = geometry.assembly().bounds().sphere().radius();
        Finding.Place first = places.get(0);
        DoubleSummaryStatistics parts = (first.owners().isEmpty()
                        ? geometry.instances().stream()
                                .filter(each -> each.box().touches(first.box()))
                        : first.owners().stream())
                .mapToDouble(each -> each.box().diagonal() / 2)
                .filter(radius -> radius > 0)
                .summaryStatistics();
        // Of parts that are only near, a large one may be a housing round everything.
        double part = parts.getCount() == 0 ? model : first.owners().isEmpty() ? parts.getMin() : parts.getMax();
        return new Sphere(box.centre(), Math.max(PART_FRACTION * part, Math.min(MARGIN * own, Math.max(model, own))));
    }
}
