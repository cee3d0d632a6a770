package io.github.unhinge.format.image;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.mesh.texture.Texture;
import io.github.unhinge.mesh.texture.TextureImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An image that a model names, which may be one that cannot be read. Its pixels stay encoded until they are needed. */
public final class ModelImage {
    private record EncodedImage(ImageHeader header, ModelInput.StreamOpener bytes) {
        /** The power of two that its sides are divided by, to leave no more than so many texels. */
        int stepFor(long maxTexels) {
            int step = 1;
            while (texels(step) > maxTexels) {
                step *= 2;
            }
            return step;
        }

        long texels(int step) {
            return (long) ((header.width() + step - 1) / step) * ((header.height() + step - 1) / step);
        }

        Texels decode(long maxTexels) throws IOException {
            return Texels.decode(header, bytes, stepFor(maxTexels));
        }
    }

    private final Texture texture;
    private final @Nullable EncodedImage encoded;
    private final String problem;

    // These two are settled before the load ends, and so before anything is decoded.
    private @Nullable EncodedImage mask;
    private long maxTexels = TextureLibrary.MAX_TEXELS;

    private ModelImage(String name, EncodedImage encoded) {
        this.encoded = encoded;
        problem = "";
        texture = Texture.of(name, sizeOf(encoded.header()), new Texture.Decoder() {
            @Override
            public TextureImage decode() throws IOException {
                return ModelImage.this.decode(encoded);
            }

            @Override
            public Optional<Texture.ImageBytes> original() throws IOException {
                if (mask != null) {
                    return Optional.empty();
                }
                try (InputStream in = encoded.bytes().open()) {
                    return Optional.of(new Texture.ImageBytes(encoded.header().kind(), in.readAllBytes()));
                }
            }
        });
    }

    private ModelImage(Texture unreadable, String problem) {
        this.texture = unreadable;
        this.problem = problem;
        encoded = null;
    }

    /** Reads the header alone. */
    static ModelImage of(String name, ModelInput.StreamOpener bytes) {
        Texture.TextureSize size = null;
        try (InputStream in = bytes.open()) {
            ImageHeader header = ImageHeader.read(in);
            size = sizeOf(header);
            ImageHeader.checkSize(header.width(), header.height());
            return new ModelImage(name, new EncodedImage(header, bytes));
        } catch (IOException failure) {
            return new ModelImage(Texture.unreadable(name, size), BadFileException.causeOf(failure));
        }
    }

    static ModelImage unreadable(String name, String problem) {
        return new ModelImage(Texture.unreadable(name, null), problem);
    }

    String name() {
        return texture.name();
    }

    Texture texture() {
        return texture;
    }

    /** Why it cannot be shown. */
    Optional<String> problem() {
        return encoded == null ? Optional.of(problem) : Optional.empty();
    }

    boolean hasAlpha() {
        return encoded != null && encoded.header().hasAlpha();
    }

    /** Takes its alpha from an image, which may be itself. Returns false if it already has another mask. */
    boolean maskWith(ModelImage other) {
        if (mask == null && other != this) {
            mask = other.encoded;
        }
        return other == this || Objects.equals(mask, other.encoded);
    }

    /** How many texels it keeps, once it is halved until it has no more than a limit. */
    long texelsWithin(long limit) {
        return encoded == null ? 0 : encoded.texels(encoded.stepFor(limit));
    }

    /** Sets the most texels that it may keep, and returns whether it has more. */
    boolean limitTo(long limit) {
        maxTexels = limit;
        return encoded != null && encoded.stepFor(limit) > 1;
    }

    private TextureImage decode(EncodedImage colours) throws BadFileException {
        Texels texels = decode(colours, "");
        if (mask != null) {
            texels.takeAlphaFrom(decode(mask, "its opacity map cannot be read: "));
        }
        return new TextureImage(texels.width(), texels.height(), texels.argb());
    }

    private Texels decode(EncodedImage image, String beforeCause) throws BadFileException {
        try {
            return image.decode(maxTexels);
        } catch (IOException failure) {
            throw new BadFileException(beforeCause + BadFileException.causeOf(failure));
        }
    }

    private static Texture.TextureSize sizeOf(ImageHeader header) {
        return new Texture.TextureSize(header.width(), header.height());
    }
}
