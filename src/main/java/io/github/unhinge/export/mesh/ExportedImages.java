package io.github.unhinge.export.mesh;

import io.github.unhinge.mesh.texture.Texture;
import io.github.unhinge.mesh.texture.TextureImage;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** The images of the textures that are written, each as a PNG or a JPEG. */
final class ExportedImages {
    private final Map<Texture, Optional<Texture.ImageBytes>> images = new LinkedHashMap<>();

    /** The texture of a face as it is written; null if it has none, or its image cannot be read. */
    @Nullable
    TextureMap mapOf(ShownPart part, int face) {
        TextureMap map = part.ownColours() ? part.mesh().attributes().textureMap(face) : null;
        return map != null
                        && images.computeIfAbsent(map.texture(), ExportedImages::encode)
                                .isPresent()
                ? map
                : null;
    }

    /** Of a texture that {@link #mapOf} has returned. */
    Texture.ImageBytes bytesOf(Texture texture) {
        return images.getOrDefault(texture, Optional.empty()).orElseThrow();
    }

    Optional<String> warning() {
        List<String> lost = images.entrySet().stream()
                .filter(image -> image.getValue().isEmpty())
                .map(image -> Quote.of(image.getKey().name()))
                .toList();
        return lost.stream()
                .findFirst()
                .map(first -> "left out the texture " + first
                        + NumberText.andMore(lost.size() - 1)
                        + ", which cannot be read");
    }

    /** A PNG or a JPEG is passed on as it is. */
    private static Optional<Texture.ImageBytes> encode(Texture texture) {
        return texture.original()
                .filter(file -> file.kind().equals("png") || file.kind().equals("jpeg"))
                .or(() -> texture.image().map(ExportedImages::asPng));
    }

    private static Texture.ImageBytes asPng(TextureImage texels) {
        BufferedImage image = new BufferedImage(texels.width(), texels.height(), BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, texels.width(), texels.height(), texels.argb(), 0, texels.width());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException notInMemory) {
            throw new UncheckedIOException(notInMemory);
        }
        return new Texture.ImageBytes("png", bytes.toByteArray());
    }
}
