package io.github.unhinge.ui.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.sheet.SheetItem;
import io.github.unhinge.export.sheet.SheetView;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.move.sheet.MoveSheetItem;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.view.sheet.ItemPlacement;
import io.github.unhinge.view.sheet.SheetOffset;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Drags a view, a table or an annotation over the sheet's picture. An annotation that is dropped on another view goes to that view. */
final class ItemDrag implements SheetGesture {
    /** Room for the width of lines, in the sheet's pixels. */
    private static final double BLEED = 4;

    private record Sprite(SheetImage ink, SheetImage eraser) {}

    private final SheetSession session;
    private final SheetCanvas canvas;
    private final SheetItem item;
    private final List<SheetItem> moving;
    private final Point2D start;

    private @Nullable Sprite sprite;
    private @Nullable SheetView target;
    private Pixel by = new Pixel(0, 0);

    ItemDrag(SheetSession session, SheetCanvas canvas, SheetItem item, Point2D press) {
        this.session = session;
        this.canvas = canvas;
        this.item = item;
        start = canvas.zoom().onSheet(press);
        moving = canvas.sheet().orElseThrow().items().stream()
                .filter(each -> each.id().equals(item.id())
                        ? Objects.equals(each.viewId(), item.viewId())
                        : item.followers().contains(each.id()))
                .toList();
        double density = canvas.density();
        session.queue().submit(() -> spriteOf(moving, density), drawn -> {
            sprite = drawn;
            canvas.repaint();
        });
    }

    private static Sprite spriteOf(List<SheetItem> items, double density) {
        List<Figure> figures =
                items.stream().flatMap(each -> each.figures().stream()).toList();
        Rectangle2D box =
                figures.stream().map(Figure::bounds).reduce(items.get(0).hit().getBounds2D(), Rectangle2D::createUnion);
        SheetImage ink =
                SheetImage.of(Rectangles.grown(box, BLEED), density, g -> figures.forEach(figure -> figure.paint(g)));
        return new Sprite(ink, ink.whitened());
    }

    @Override
    public void moveTo(Point2D point) {
        Point2D at = canvas.zoom().onSheet(point);
        by = item.travel()
                .limited(new Pixel(
                        item.freedom() == SheetItem.Freedom.ALONG_Y ? 0 : at.getX() - start.getX(),
                        item.freedom() == SheetItem.Freedom.ALONG_X ? 0 : at.getY() - start.getY()));
        target = item.kind() != SheetItem.Kind.ANNOTATION
                ? null
                : canvas.viewAt(at)
                        .filter(view ->
                                !view.id().equals(item.viewId()) && !view.box().contains(start))
                        .orElse(null);
        if (target == null) {
            session.say("Esc cancels the move.");
        } else {
            String view = target.id();
            session.whyNotIn(item.id(), view)
                    .ifPresentOrElse(
                            reason -> session.refuse("it cannot be moved to " + session.nameOf(view) + ": " + reason),
                            () -> session.say("Release to move it to " + session.nameOf(view) + "."));
        }
    }

    @Override
    public boolean release() {
        SheetView view = target;
        if (view != null) {
            return session.whyNotIn(item.id(), view.id()).isEmpty()
                    && session.perform(
                            () -> new MoveSheetItem(item.id(), new ItemPlacement(SheetOffset.ZERO, view.id())));
        }
        return session.perform(() -> new MoveSheetItem(item.id(), item.travel().after(by)));
    }

    @Override
    public boolean moves(SheetItem other) {
        return moving.stream()
                .anyMatch(each -> each.id().equals(other.id()) || each.id().equals(other.viewId()));
    }

    @Override
    public void paint(Graphics2D g) {
        SheetZoom zoom = canvas.zoom();
        if (sprite != null) {
            sprite.eraser().paint(g, zoom);
            sprite.ink().paint(g, zoom.panned(zoom.factor() * by.x(), zoom.factor() * by.y()));
        }
        if (target != null) {
            boolean refused = session.whyNotIn(item.id(), target.id()).isPresent();
            canvas.mark(g, Rectangles.grown(target.box(), BLEED), refused ? SheetCanvas.REFUSAL : SheetCanvas.ACCENT);
        }
        AffineTransform shift = AffineTransform.getTranslateInstance(by.x(), by.y());
        moving.forEach(each -> canvas.mark(g, shift.createTransformedShape(each.hit()), SheetCanvas.ACCENT));
    }
}
