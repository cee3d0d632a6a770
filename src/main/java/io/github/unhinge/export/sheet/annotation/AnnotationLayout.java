package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.export.drawing.PageSize;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationSpace;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.ScarceRoom;
import io.github.unhinge.export.sheet.annotation.paper.SheetPen;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetIds;
import io.github.unhinge.view.sheet.SheetOffset;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places one view's annotations at one scale, those with the least freedom first. A text goes only where it touches nothing, and a later line
 * avoids it, or failing that is interrupted. The user's drags are applied last, so that they move nothing else.
 */
final class AnnotationLayout {
    /** A view of this many pixels fits on no paper, and its bounds are enough to refuse the scale. */
    private static final double TOO_LARGE = 20_000;

    private record PlacedItem(String id, MovableAnnotation placement, SheetPen automatic) {}

    private final ViewPlan plan;
    private final AnnotationSpace space;
    private final List<PlacedItem> placed = new ArrayList<>();
    private final List<SheetPen> cutting = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private AnnotationLayout(ViewPlan plan, double scale, ScarceRoom scarce) {
        this.plan = plan;
        space = new AnnotationSpace(plan.view.outline(), scale, scarce);
    }

    static ViewAnnotations of(ViewPlan plan, double scale, ScarceRoom scarce, SheetEdits edits) {
        AnnotationLayout layout = new AnnotationLayout(plan, scale, scarce);
        Rectangle2D model = layout.space.bounds();
        if (Math.max(model.getWidth(), model.getHeight()) < TOO_LARGE) {
            layout.placeAll();
        }
        return layout.drawn(edits);
    }

    private void placeAll() {
        double scale = space.scale();
        take(plan.centres.draw(scale, line -> plan.cuttingLines.stream().anyMatch(cut -> cut.covers(line, scale))));
        SheetPen traces = new SheetPen();
        plan.dots.forEach(dot -> traces.dot(dot.times(scale), true));
        take(traces.lines(plan.traces.stream().map(line -> line.times(scale)).toList(), SheetPen.LineType.THIN));
        plan.origins.forEach(origin -> take(origin.lines(scale)));

        DimensionStacks stacks = new DimensionStacks(plan.lengths, space);
        plan.cuttingLines.forEach(line -> cutting.addAll(line.place(space)));
        plan.origins.forEach(origin -> origin.placeLetters(space, this::take));
        plan.angles.forEach(angle -> take(angle.id(), angle.place(space)));
        stacks.place(this::take);

        // Leaders from near the outline go first, so that those from further in pass between their texts.
        plan.leaders.stream()
                .sorted(Comparator.comparing((Leader leader) -> leader.text().surround())
                        .thenComparingDouble(this::depthOf))
                .forEach(leader -> take(leader.id(), leader.place(space)));
        int untagged = HoleTags.place(plan.tags, space, this::take);
        if (untagged > 0) {
            remark("No room to tag " + NumberText.count(untagged, "hole") + "; see the table");
            warnings.add(NumberText.count(untagged, "hole") + " in " + SheetIds.describe(plan.view.id())
                    + " are too close to tag at this scale; the hole table has them all, and a detail would tag them");
        }
    }

    private double depthOf(Leader leader) {
        Vec2 point = leader.targets().get(0).centre().times(space.scale());
        return IntStream.range(0, 4)
                .mapToDouble(i -> space.exit(point, Vec2.at(i * Math.PI / 2), 0))
                .min()
                .orElseThrow();
    }

    /** A line of text below everything else. */
    private void remark(String words) {
        AnnotationText text = AnnotationText.of(words, AnnotationText.TAG_SIZE);
        Rectangle2D bounds = space.bounds();
        take(new SheetPen()
                .text(text, text.at(new Vec2(bounds.getCenterX(), bounds.getMaxY() + 2 * text.halfHeight()))));
    }

    private void take(SheetPen fixed) {
        take("", drag -> fixed);
    }

    private void take(String id, MovableAnnotation placement) {
        SheetPen pen = placement.draw(Vec2.ZERO);
        space.take(pen);
        placed.add(new PlacedItem(id, placement, pen));
    }

    /** A dragged text is drawn last and on a white ground, since the user may have put it on the model's lines. */
    private ViewAnnotations drawn(SheetEdits edits) {
        Predicate<PlacedItem> isDragged = item -> !edits.offset(item.id()).equals(SheetOffset.ZERO);
        List<PlacedItem> ordered =
                placed.stream().sorted(Comparator.comparing(isDragged::test)).toList();
        List<SheetPen> pens = ordered.stream()
                .map(item -> {
                    SheetOffset offset = edits.offset(item.id());
                    return isDragged.test(item)
                            ? item.placement().draw(new Vec2(offset.x(), offset.y()).times(PageSize.PIXELS_PER_MM))
                            : item.automatic();
                })
                .toList();
        AnnotationSpace taken = new AnnotationSpace(plan.view.outline(), space.scale());
        Stream.concat(pens.stream(), cutting.stream()).forEach(taken::takeTexts);

        List<Figure> figures = new ArrayList<>();
        List<ViewAnnotations.AnnotationItem> items = new ArrayList<>();
        for (int i = 0; i < pens.size(); i++) {
            PlacedItem item = ordered.get(i);
            List<Figure> own = new ArrayList<>(pens.get(i).figures(taken));
            if (!item.id().isEmpty()) {
                SheetPen.PenText text = pens.get(i).texts().get(0);
                if (isDragged.test(item) && text.block().surround() == AnnotationText.Surround.NONE) {
                    own.add(
                            own.size() - text.block().lines().size(),
                            new Figure.Fill(text.box().shape(), Color.WHITE));
                }
                items.add(
                        new ViewAnnotations.AnnotationItem(item.id(), text.box().shape(), own));
            }
            figures.addAll(own);
        }
        return new ViewAnnotations(
                figures,
                cutting.stream().flatMap(pen -> pen.figures(taken).stream()).toList(),
                taken.bounds(),
                space.bounds(),
                items,
                warnings);
    }
}
