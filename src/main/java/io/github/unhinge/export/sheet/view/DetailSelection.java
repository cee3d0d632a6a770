package io.github.unhinge.export.sheet.view;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.AnnotatedView;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.sheet.DetailView;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetIds;
import io.github.unhinge.view.style.Style;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses the view that each detail enlarges: the one that shows most of the model around its centre. */
public final class DetailSelection {
    /** Letters that can be taken for digits or for the axes are left out. */
    private static final String LETTERS = "ABCDEFGHJKLMNPRSTUVW";

    /** The lines of a view count for this much if something outside the detail hides its centre there. */
    private static final double HIDDEN_WEIGHT = 0.01;

    /** A section that passes through a detail was most likely made to show it. */
    private static final double SECTION_WEIGHT = 4;

    private DetailSelection() {}

    /** Empty if no view is to scale. {@code number} counts from 1. */
    public static Optional<ViewSpec> of(SheetEdits edits, int number, List<ProjectedView> views) {
        DetailView detail = edits.details().get(number - 1);
        String id = SheetIds.detail(number);
        List<ProjectedView> toScale = views.stream()
                .filter(view -> view.spec().role() instanceof ViewRole.Aligned
                        || view.spec().role() instanceof ViewRole.Removed)
                .toList();
        int sections = (int) views.stream()
                .filter(view -> view.spec().kind() == AnnotatedView.Kind.SECTION)
                .count();
        String letter = letter(sections + number - 1);
        return toScale.stream()
                .filter(view -> view.spec().id().equals(detail.view()))
                .findFirst()
                .or(() -> toScale.stream().max(Comparator.comparingDouble(view -> merit(view, detail))))
                .map(ProjectedView::spec)
                .map(parent -> new ViewSpec(
                        id,
                        AnnotatedView.Kind.DETAIL,
                        "DETAIL " + letter,
                        letter,
                        unshaded(parent),
                        parent.view(),
                        new ViewRole.Enlarged(
                                new AnnotatedView.DetailCircle(detail.centre(), detail.radius(), parent.id()),
                                detail.scale())));
    }

    private static String letter(int index) {
        return (index < LETTERS.length() ? "" : letter(index / LETTERS.length() - 1))
                + LETTERS.charAt(index % LETTERS.length());
    }

    private static double merit(ProjectedView view, DetailView detail) {
        Pixel centre = view.framing().project(detail.centre());
        CircleClip circle = new CircleClip(centre.x(), centre.y(), detail.radius());
        double length = view.annotated().visible().stream()
                .flatMap(line -> circle.inside(line).stream())
                .mapToDouble(line -> line.getP1().distance(line.getP2()))
                .sum();
        VisibleGeometry geometry = view.spec().scene().visibleGeometry();
        Camtrans camtrans = view.framing().reference().camtrans();
        Section section = geometry.section();
        if (section != null) {
            double distance = detail.centre()
                    .minus(section.plane().point())
                    .dot(section.plane().normal().normalized());
            if (Math.abs(distance) <= detail.radius()) {
                return SECTION_WEIGHT * length;
            }
        }
        Vec3 nearest =
                detail.centre().plus(detail.radius(), camtrans.camera().frame().w());
        return section != null || Picker.isHidden(geometry, camtrans, nearest) ? HIDDEN_WEIGHT * length : length;
    }

    private static Scene unshaded(ViewSpec parent) {
        Scene scene = parent.scene();
        RenderOptions options = scene.display().renderOptions();
        return options.of(parent.view().pane()) == Style.SHADED
                ? scene.withDisplay(scene.display().withRenderOptions(options.withStyle(null, Style.OUTLINE)))
                : scene;
    }
}
