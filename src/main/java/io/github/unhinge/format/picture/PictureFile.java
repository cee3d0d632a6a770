package io.github.unhinge.format.picture;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.task.Lazy;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A picture that is read once, when it is first needed. Two with the same path are equal. */
public final class PictureFile {
    private record Decoded(
            @Nullable Bitmap bitmap, @Nullable ModelException failure) {}

    private final Path path;
    private final Lazy<Decoded> decoded;

    public PictureFile(Path path) {
        this.path = path;
        decoded = new Lazy<>(() -> {
            try {
                return new Decoded(BitmapReader.read(path), null);
            } catch (ModelException failure) {
                return new Decoded(null, failure);
            }
        });
    }

    /** Reads a picture now, and refuses one that cannot be shown. */
    public static PictureFile load(Path path) throws ModelException {
        Bitmap bitmap = BitmapReader.read(path);
        return new PictureFile(path.toAbsolutePath().normalize(), bitmap);
    }

    private PictureFile(Path path, Bitmap bitmap) {
        this.path = path;
        decoded = new Lazy<>(() -> new Decoded(bitmap, null));
        decoded.get();
    }

    public Path path() {
        return path;
    }

    /** Stands for this picture wherever its file is, for comparing only. */
    public PictureFile byName() {
        return new PictureFile(FileNames.path(FileNames.name(path)));
    }

    /** Empty if it cannot be read. This may read the file. */
    public Optional<Bitmap> bitmap() {
        return Optional.ofNullable(decoded.get().bitmap());
    }

    /** Why it cannot be read. This may read the file. */
    public Optional<String> problem() {
        return Optional.ofNullable(decoded.get().failure()).map(ModelException::getMessage);
    }

    /** Its size, if it has been read. */
    public Optional<Viewport> sizeIfRead() {
        return decoded.ifReady().map(Decoded::bitmap).map(Bitmap::size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PictureFile picture && path.equals(picture.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
