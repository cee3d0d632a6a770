package io.github.unhinge.render;

import io.github.unhinge.inspect.Subject;
import io.github.unhinge.model.Cores;
import io.github.unhinge.render.BackdropArtist.Drawn;
import io.github.unhinge.render.pipeline.Sight;
import io.github.unhinge.render.pipeline.Tally;
import io.github.unhinge.view.Pane;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Draws one scene after another, on one thread at a time. A pane whose own view has not changed is not drawn again. */
public final class Easel {
    private final Images images = new Images();
    private final BackdropArtist heavy = new BackdropArtist(images);
    private List<Drawn> kept = List.of();

    public Picture draw(Scene scene, Effort effort) {
        List<Backdrop> wanted = new ArrayList<>();
        scene.layout().panes().forEach(pane -> wanted.addAll(Backdrop.of(scene, pane)));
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
        Effort each = effort.isFull() ? effort : Effort.within(effort.strokes() / Math.max(1, missing.size()));
        // The raster spreads one pane over all cores. Java2D cannot, so its panes are drawn side by side.
        List<Integer> stroked = new ArrayList<>();
        for (int i : missing) {
            if (BackdropArtist.usesRaster(wanted.get(i).layers().get(0))) {
                drawn[i] = heavy.draw(wanted.get(i), each);
            } else {
                stroked.add(i);
            }
        }
        Cores.each(stroked, i -> drawn[i] = new BackdropArtist(images).draw(wanted.get(i), each));
        kept = List.of(drawn);
        stale.forEach(old -> images.giveBack(old.image()));

        BufferedImage image = images.take(scene.layout().whole(), scene.scale());
        new Composer(scene, image).compose(kept);
        Subject subject = scene.subject();
        Tally tally = scene.display().stage() == null
                ? null
                : Tally.of(subject.mesh(), new Sight(scene.view(Pane.PERSPECTIVE), List.of(), 1));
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

    private static int indexOf(Backdrop backdrop, List<Drawn> drawn, Effort effort) {
        for (int i = 0; i < drawn.size(); i++) {
            if ((drawn.get(i).full() || !effort.isFull())
                    && drawn.get(i).backdrop().equals(backdrop)) {
                return i;
            }
        }
        return -1;
    }
}
