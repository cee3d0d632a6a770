package io.github.unhinge.export.sheet;

import io.github.unhinge.document.Unit;
import io.github.unhinge.export.drawing.PageSize;
import io.github.unhinge.export.sheet.annotation.SheetAnnotations;
import io.github.unhinge.export.sheet.annotation.ViewAnnotations;
import io.github.unhinge.export.sheet.annotation.paper.ScarceRoom;
import io.github.unhinge.export.sheet.view.ProjectedView;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.export.sheet.view.ViewRole;
import io.github.unhinge.export.sheet.view.ViewSpec;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.Typeface;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.LineBreaker;
import io.github.unhinge.view.sheet.DrawingScale;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Annotates and captions a drawing's views at the scales that its layout tries, each only once. */
final class ViewScaler {
    private static final double CAPTION_SIZE = 11;

    /** The letters of a section or a detail are larger than the dimensions, as ISO 128 asks. */
    private static final double LETTERED_SIZE = 14;

    private static final double CAPTION_GAP = 5;
    private static final double LINE_SPACING = 1.2;

    /** A caption is broken into lines if it is wider than both this and one and a half times its view. */
    private static final double CAPTION_WIDTH = 150;

    private record ScaleKey(ProjectedView view, double pixelsPerUnit, String remark, ScarceRoom scarce) {}

    private final List<ProjectedView> views;
    private final @Nullable SheetAnnotations annotations;
    private final double fullSize;
    private final Map<ScaleKey, ScaledView> scaled = new HashMap<>();

    /** With no annotations, the views have no captions either. */
    ViewScaler(Scene scene, List<ProjectedView> views, @Nullable SheetAnnotations annotations) {
        this.views = views;
        this.annotations = annotations;
        fullSize = PageSize.PIXELS_PER_MM
                * Objects.requireNonNullElse(scene.document().unit(), Unit.MM).millimetres();
    }

    List<ProjectedView> views(Class<? extends ViewRole> role) {
        return views.stream()
                .filter(view -> role.isInstance(view.spec().role()))
                .toList();
    }

    int count() {
        return views.size();
    }

    /** The sheet's pixels to the model's unit, at 1:1. */
    double fullSize() {
        return fullSize;
    }

    /** The principal views at a scale; empty if they do not fit, even with their leaders kept from the sides or from above and below. */
    Optional<AlignedViews> principalAt(DrawingScale scale, DrawingSpace space) {
        double pixelsPerUnit = scale.ratio() * fullSize;
        List<ProjectedView> principal = views(ViewRole.Aligned.class);
        // Annotating takes longer than finding that the bare views do not fit.
        if (!new AlignedViews(
                        principal.stream()
                                .map(view -> bare(view, pixelsPerUnit))
                                .toList(),
                        space)
                .fit()) {
            return Optional.empty();
        }
        return Stream.of(ScarceRoom.values())
                .map(scarce -> principal.stream()
                        .map(view -> at(new ScaleKey(view, pixelsPerUnit, "", scarce)))
                        .toList())
                .map(annotated -> new AlignedViews(annotated, space))
                .filter(AlignedViews::fit)
                .findFirst();
    }

    List<ScaledView> sectionsAt(DrawingScale scale) {
        return views(ViewRole.Removed.class).stream()
                .map(view -> at(view, scale.ratio() * fullSize, ""))
                .toList();
    }

    /** {@code remark} follows the view's name in its caption. */
    ScaledView at(ProjectedView view, double pixelsPerUnit, String remark) {
        return at(new ScaleKey(view, pixelsPerUnit, remark, ScarceRoom.NEITHER));
    }

    private ScaledView at(ScaleKey key) {
        Progress.stopIfCancelled();
        return scaled.computeIfAbsent(key, this::scale);
    }

    private static ScaledView bare(ProjectedView view, double pixelsPerUnit) {
        Rectangle2D box = Rectangles.scaled(view.extent(), pixelsPerUnit);
        return new ScaledView(view, pixelsPerUnit, null, List.of(), Rectangles.grown(box, DrawingSpace.CLEARANCE));
    }

    private ScaledView scale(ScaleKey key) {
        Rectangle2D box = Rectangles.scaled(key.view().extent(), key.pixelsPerUnit());
        if (annotations == null) {
            return bare(key.view(), key.pixelsPerUnit());
        }
        ViewAnnotations laidOut = annotations.layOut(key.view().annotated(), key.pixelsPerUnit(), key.scarce());
        Rectangle2D need = laidOut.automaticBounds().createUnion(box);
        List<Figure> caption = caption(key, box, need.getMaxY());
        caption.forEach(line -> need.add(line.bounds()));
        if (caption.stream()
                .anyMatch(line -> laidOut.items().stream()
                        .flatMap(item -> item.figures().stream())
                        .anyMatch(figure -> figure.bounds().intersects(line.bounds())))) {
            caption = caption(key, box, laidOut.bounds().getMaxY());
        }
        return new ScaledView(
                key.view(), key.pixelsPerUnit(), laidOut, caption, Rectangles.grown(need, DrawingSpace.CLEARANCE));
    }

    private static List<Figure> caption(ScaleKey key, Rectangle2D box, double top) {
        ViewSpec spec = key.view().spec();
        double size = spec.letter().isEmpty() ? CAPTION_SIZE : LETTERED_SIZE;
        double room = Math.max(CAPTION_WIDTH, 1.5 * box.getWidth());
        ToDoubleFunction<String> width = line -> Typeface.PAPER.width(line, size, false);
        String whole = (spec.name() + " " + key.remark()).strip();
        List<String> lines = width.applyAsDouble(whole) <= room
                ? List.of(whole)
                : LineBreaker.lines(spec.name() + "\n" + key.remark(), room, width);
        return IntStream.range(0, lines.size())
                .<Figure>mapToObj(i -> Figure.Text.onPaper(
                                lines.get(i),
                                box.getCenterX(),
                                top + CAPTION_GAP + size * (1 + i * LINE_SPACING),
                                size,
                                false)
                        .centred())
                .toList();
    }
}
