package io.github.unhinge.render;

import io.github.unhinge.format.picture.Bitmap;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.PaneView;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** A bitmap with its rectangle in a pane, in logical pixels. */
record PlacedBitmap(Bitmap bitmap, Rectangle2D place, double opacity) {
    /** Empty for a picture that cannot be read. */
    static Optional<PlacedBitmap> of(Backdrop backdrop, PaneView view) {
        return backdrop.picture()
                .bitmap()
                .map(bitmap -> new PlacedBitmap(bitmap, backdrop.placeIn(view, bitmap.size()), backdrop.opacity()));
    }

    void paint(BufferedImage pane, double scale) {
        BufferedImage level = bitmap.levelFor(place.getHeight() * scale);
        Graphics2D g = ImagePool.graphics(pane, scale);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.setComposite(AlphaComposite.SrcOver.derive((float) opacity));
        g.drawImage(
                level,
                new AffineTransform(
                        place.getWidth() / level.getWidth(),
                        0,
                        0,
                        place.getHeight() / level.getHeight(),
                        place.getX(),
                        place.getY()),
                null);
        g.dispose();
    }
}
