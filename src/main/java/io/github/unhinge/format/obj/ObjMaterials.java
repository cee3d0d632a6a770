package io.github.unhinge.format.obj;

import io.github.unhinge.format.image.ModelImage;
import io.github.unhinge.format.image.TextureLibrary;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.scan.TextScanner;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The materials of an OBJ file's libraries. A library that is missing or damaged only costs their colours and textures. */
final class ObjMaterials {
    private static final int MAX_LIBRARIES = 64;
    private static final long MAX_BYTES = 1 << 26;
    private static final Pattern OTHER_MAP = Pattern.compile("(?i)map_.*|bump|norm|disp|decal|refl");

    /** A material as its library states it. */
    private static final class MtlEntry {
        /** The library's folder, with a slash at its end; empty for the model's own. */
        final String folder;

        final List<String> otherMaps = new ArrayList<>();
        int colour = Rgb.NONE;
        boolean transparent;

        @Nullable
        ObjMapStatement diffuse;

        @Nullable
        ObjMapStatement opacity;

        MtlEntry(String folder) {
            this.folder = folder;
        }
    }

    private final ModelInput model;
    private final ImportResult result;
    private final TextureLibrary textures;
    private final Set<String> tried = new HashSet<>();
    private final Map<String, MtlEntry> entries = new HashMap<>();
    private final Map<MtlEntry, ObjMaterial> made = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private @Nullable String missing;

    ObjMaterials(ModelInput model, ImportResult result) {
        this.model = model;
        this.result = result;
        textures = new TextureLibrary(model, result);
    }

    /** Reads what a {@code mtllib} statement names: one file, whose name may hold spaces, or else several. */
    void load(String statement) {
        String path = statement.replace('\\', '/').replace("\"", "");
        if (!read(path) && !read(FileNames.nameIn(path))) {
            boolean found = false;
            for (String word : path.split("\\s+", MAX_LIBRARIES)) {
                found |= read(word);
            }
            missing = found || missing != null ? missing : statement;
        }
    }

    /** Says what the materials that were used do not show. */
    void finish() {
        result.skipTransparency(made.keySet().stream()
                .filter(entry -> entry.transparent || (entry.opacity != null && entry.diffuse == null))
                .count());
        if (missing != null && !entries.keySet().containsAll(used)) {
            result.warn("its colours are in " + Quote.of(missing) + ", which could not be read");
        }
        textures.finish();
    }

    ObjMaterial use(String name) {
        used.add(name);
        MtlEntry entry = entries.get(name);
        return entry == null ? ObjMaterial.NONE : made.computeIfAbsent(entry, this::make);
    }

    /** The material of faces before any {@code usemtl}: the library's only one, if that has a texture. */
    ObjMaterial unstated() {
        return entries.size() == 1 && entries.values().iterator().next().diffuse != null
                ? use(entries.keySet().iterator().next())
                : ObjMaterial.NONE;
    }

    private ObjMaterial make(MtlEntry entry) {
        entry.otherMaps.forEach(textures::skipMap);
        ObjMapStatement diffuse = entry.diffuse;
        if (diffuse == null) {
            return new ObjMaterial(entry.colour, null, ObjMaterial.NONE.placement());
        }
        ModelImage image = imageOf(diffuse, entry);
        double cutoff = textures.cutoff(image, entry.opacity == null ? null : imageOf(entry.opacity, entry));
        TextureMap.Wrap wrap = diffuse.clamped() ? TextureMap.Wrap.CLAMP : TextureMap.Wrap.REPEAT;
        // Maya writes black for a colour that a texture replaces.
        return new ObjMaterial(
                entry.colour == Rgb.of(0) ? Rgb.NONE : entry.colour,
                new TextureMap(textures.draw(image), wrap, wrap, false, cutoff, false),
                diffuse);
    }

    private ModelImage imageOf(ObjMapStatement map, MtlEntry entry) {
        String fromLibrary = ModelInput.isRelative(map.path()) ? map.path() : FileNames.nameIn(map.path());
        return textures.file(entry.folder + fromLibrary, map.path());
    }

    private boolean read(String path) {
        if (!path.toLowerCase(Locale.ROOT).endsWith(".mtl") || tried.size() >= MAX_LIBRARIES || !tried.add(path)) {
            return false;
        }
        try {
            ModelInput library = model.beside(path);
            if (library.size() <= MAX_BYTES) {
                try (TextScanner text = new TextScanner(library.open(), true)) {
                    readStatements(text, path.substring(0, path.lastIndexOf('/') + 1));
                }
            }
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private void readStatements(TextScanner text, String folder) throws IOException {
        String name = "";
        while (text.nextFilledLine()) {
            if (text.is("newmtl")) {
                name = text.rest().strip();
            } else {
                readStatement(text, entries.computeIfAbsent(name, first -> new MtlEntry(folder)));
            }
        }
    }

    private static void readStatement(TextScanner text, MtlEntry entry) {
        if (text.is("map_kd")) {
            entry.diffuse = readMap(text).orElse(null);
        } else if (text.is("map_d")) {
            entry.opacity = readMap(text).orElse(null);
        } else if (text.is("d")) {
            entry.transparent = text.nextWord() && text.number() < 1;
        } else if (text.is("kd") && text.nextWord()) {
            // One number alone is a grey.
            double red = text.number();
            double green = text.nextWord() ? text.number() : red;
            double blue = text.nextWord() ? text.number() : red;
            if (!Double.isNaN(red + green + blue)) {
                entry.colour = Rgb.of(red, green, blue);
            }
        } else if (!text.is("map_ka") && OTHER_MAP.matcher(text.word()).matches()) {
            // The ambient map is not counted, because exporters only repeat the diffuse one there.
            readMap(text).ifPresent(map -> entry.otherMaps.add(map.path()));
        }
    }

    /** Blender writes a full stop for an image that has no file. */
    private static Optional<ObjMapStatement> readMap(TextScanner text) {
        return Optional.of(ObjMapStatement.parse(text.rest().strip()))
                .filter(map -> !map.path().isEmpty() && !map.path().equals("."));
    }
}
