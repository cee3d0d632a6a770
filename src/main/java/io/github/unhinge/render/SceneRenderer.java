package io.github.unhinge.render;

import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.render.PaneRenderer.Drawn;
import io.github.unhinge.render.pipeline.ClipCounts;
import io.github.unhinge.render.pipeline.PaneProjection;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.view.Pane;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Draws one scene after another, on one thread at a time. A pane whose own view has not changed is not drawn again. */
public final class SceneRenderer {
    private final ImagePool images = new ImagePool();
    private final PaneRenderer heavy = new PaneRenderer(images);
    private List<Drawn> kept = List.of();

    public Picture draw(Scene scene, DetailLimit effort) {
        List<PaneContent> wanted = new ArrayList<>();
        scene.layout().panes().forEach(pane -> wanted.addAll(PaneContent.of(scene, pane)));
        Drawn[] drawn = new Drawn[wanted.size()];
        List<Integer> missing = new ArrayList<>();
        List<Drawn> stale = new ArrayList<>(kept);
        for (int i = 0; i < drawn.length; i++) {
            int old = indexOf(wanted.get(i), stale, effort);
            if (old < 0) {
                missing.add(i);
            } else {
                drawn[i] = stale.remove(old);
            }
        }
        DetailLimit each =
                effort.isFull() ? effort : DetailLimit.within(effort.strokes() / Math.max(1, missing.size()));
        // The raster spreads one pane over all cores. Java2D cannot, so its panes are drawn side by side.
        List<Integer> stroked = new ArrayList<>();
        for (int i : missing) {
            if (PaneRenderer.usesRaster(wanted.get(i).layers().get(0))) {
                drawn[i] = heavy.draw(wanted.get(i), each);
            } else {
                stroked.add(i);
            }
        }
        Parallel.each(stroked, i -> drawn[i] = new PaneRenderer(images).draw(wanted.get(i), each));
        kept = List.of(drawn);
        stale.forEach(old -> images.giveBack(old.image()));

        BufferedImage image = images.take(scene.layout().whole(), scene.scale());
        new Compositor(scene, image).compose(kept);
        VisibleGeometry subject = scene.visibleGeometry();
        ClipCounts tally = scene.display().stage() == null
                ? null
                : ClipCounts.of(subject.mesh(), new PaneProjection(scene.view(Pane.PERSPECTIVE), List.of(), 1));
        Set<Pane> redrawn = EnumSet.noneOf(Pane.class);
        long strokes = 0;
        for (int i : missing) {
            redrawn.add(wanted.get(i).sight().view().pane());
            strokes += drawn[i].strokes();
        }
        boolean full = true;
        for (Drawn backdrop : drawn) {
            full &= backdrop.full();
        }
        return new Picture(scene, image, redrawn, strokes, full, subject.section(), tally);
    }

    /** Takes back a picture that will not be looked at again. Any thread may call this. */
    public void recycle(Picture picture) {
        images.giveBack(picture.image());
    }

    private static int indexOf(PaneContent backdrop, List<Drawn> drawn, DetailLimit effort) {
        for (int i = 0; i < drawn.size(); i++) {
            if ((drawn.get(i).full() || !effort.isFull())
                    && drawn.get(i).backdrop().equals(backdrop)) {
                return i;
            }
        }
        return -1;
    }
}
