package io.github.unhinge.format.assimp;

import io.github.unhinge.format.image.ModelImage;
import io.github.unhinge.format.image.TextureLibrary;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.text.Encodings;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** The textures of a scene's materials, as {@link MaterialEncoder} wrote them. Only those that a mesh uses are looked for. */
final class SceneTextures {
    /** How a material's meshes are textured. As in Blender, a texture replaces the diffuse colour. */
    record MeshTexture(@Nullable TextureMap map, Matrix3x2dc imageFromUv) {
        static final MeshTexture NONE = new MeshTexture(null, new Matrix3x2d());
    }

    private final TextureLibrary library;
    private final ImportResult result;

    /** By their {@link #keyOf keys}, and by Assimp's numbers for them. */
    private final Map<String, Lazy<ModelImage>> embedded = new HashMap<>();

    private final List<Lazy<MeshTexture>> materials = new ArrayList<>();

    SceneTextures(DataInputStream in, TextureLibrary library, ImportResult result) throws IOException {
        this.result = result;
        this.library = library;
        for (int i = 0, count = in.readInt(); i < count; i++) {
            String path = in.readUTF();
            String name = path.isBlank() ? "image " + (i + 1) : FileNames.nameIn(path);
            byte[] bytes = in.readNBytes(Math.max(0, in.readInt()));
            if (bytes.length > 0) {
                Lazy<ModelImage> image = new Lazy<>(() -> library.embedded(name, bytes));
                embedded.put("*" + i, image);
                embedded.putIfAbsent(path, image);
                embedded.putIfAbsent(keyOf(path), image);
            }
        }
        for (int left = in.readInt(); left > 0; left--) {
            materials.add(readMaterial(in));
        }
    }

    /** A material may name an embedded image by another path than the image's own, so their last steps are compared. */
    static String keyOf(String path) {
        return FileNames.nameIn(path).toLowerCase(Locale.ROOT);
    }

    MeshTexture of(int material) {
        return material >= 0 && material < materials.size()
                ? materials.get(material).get()
                : MeshTexture.NONE;
    }

    private Lazy<MeshTexture> readMaterial(DataInputStream in) throws IOException {
        boolean textured = in.readBoolean();
        String path = in.readUTF();
        String opacity = in.readUTF();
        TextureMap.Wrap wrapU = TextureMap.Wrap.valueOf(in.readUTF());
        TextureMap.Wrap wrapV = TextureMap.Wrap.valueOf(in.readUTF());
        Matrix3x2d imageFromUv = readTransform(in);
        boolean rotated = in.readBoolean();
        List<String> others = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            others.add(in.readUTF());
        }
        // In a separate map, white is opaque for some programs and clear for others.
        boolean masksItself = textured && keyOf(opacity).equals(keyOf(path));
        if (!masksItself && !opacity.isEmpty()) {
            others.add(opacity);
        }
        return new Lazy<>(() -> {
            others.stream().filter(other -> !other.equals(path)).forEach(library::skipMap);
            if (!textured) {
                return MeshTexture.NONE;
            }
            result.skip(rotated ? 1 : 0, "texture rotation");
            ModelImage image = imageAt(path);
            double cutoff = library.cutoff(image, masksItself ? image : null);
            return new MeshTexture(
                    new TextureMap(library.draw(image), wrapU, wrapV, false, cutoff, false), imageFromUv);
        });
    }

    private static Matrix3x2d readTransform(DataInputStream in) throws IOException {
        Matrix3x2d all = new Matrix3x2d(
                in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());

        return all.isFinite() && all.determinant() != 0 ? all : new Matrix3x2d();
    }

    private ModelImage imageAt(String path) {
        Lazy<ModelImage> inside = embedded.getOrDefault(path, embedded.get(keyOf(path)));
        return inside != null
                ? inside.get()
                : library.file(path, new String(Encodings.percentDecoded(path), StandardCharsets.UTF_8));
    }
}
