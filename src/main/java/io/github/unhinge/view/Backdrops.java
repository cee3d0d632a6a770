package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pictures behind the model: at most one for the camera, and one for each orthographic view. */
public record Backdrops(List<Backdrop> all) {
    public static final Backdrops NONE = new Backdrops(List.of());

    public Backdrops {
        all = List.copyOf(all);
        if (all.stream().map(Backdrop::subject).distinct().count() < all.size()) {
            throw new RefusedException("a view has two pictures behind it");
        }
    }

    public Optional<Backdrop> behind(PaneSubject subject) {
        return all.stream().filter(each -> each.subject().equals(subject)).findFirst();
    }

    public Optional<Backdrop.Photo> photo() {
        return behind(PaneSubject.LiveCamera.CAMERA).map(Backdrop.Photo.class::cast);
    }

    /** Adds a backdrop, replacing any that has the same subject. */
    public Backdrops with(Backdrop added) {
        return behind(added.subject()).isEmpty()
                ? new Backdrops(Stream.concat(all.stream(), Stream.of(added)).toList())
                : new Backdrops(all.stream()
                        .map(each -> each.subject().equals(added.subject()) ? added : each)
                        .toList());
    }

    public Backdrops without(PaneSubject subject) {
        return new Backdrops(
                all.stream().filter(each -> !each.subject().equals(subject)).toList());
    }

    public List<Path> paths() {
        return all.stream().map(each -> each.picture().path()).toList();
    }

    /** The same, with each picture known by its file name alone, which stays when it is moved or packed. */
    public Backdrops byName() {
        return all.isEmpty()
                ? this
                : new Backdrops(all.stream()
                        .map(each -> each.with(each.picture().byName(), each.opacity()))
                        .toList());
    }
}
