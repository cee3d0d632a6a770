package io.github.unhinge.format.obj;

import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.scan.TextScanner;
import io.github.unhinge.mesh.Rgb;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The diffuse colours of an OBJ file's material libraries. A library that is missing or damaged is ignored. */
final class ObjMaterials {
    private static final int MAX_LIBRARIES = 64;
    private static final long MAX_BYTES = 1 << 26;

    private final ModelInput model;
    private final Set<String> tried = new HashSet<>();
    private final Map<String, Integer> colours = new HashMap<>();

    ObjMaterials(ModelInput model) {
        this.model = model;
    }

    /** Reads what a {@code mtllib} statement names: one file, whose name may hold spaces, or else several. */
    void load(String statement) {
        String path = statement.replace('\\', '/').replace("\"", "");
        if (!read(path) && !read(path.substring(path.lastIndexOf('/') + 1))) {
            for (String word : path.split("\\s+", MAX_LIBRARIES)) {
                read(word);
            }
        }
    }

    int colourOf(String material) {
        return colours.getOrDefault(material, Rgb.NONE);
    }

    private boolean read(String path) {
        if (!path.toLowerCase(Locale.ROOT).endsWith(".mtl") || tried.size() >= MAX_LIBRARIES || !tried.add(path)) {
            return false;
        }
        try {
            ModelInput library = model.beside(path);
            if (library.size() <= MAX_BYTES) {
                try (TextScanner text = new TextScanner(library.open(), true)) {
                    readStatements(text);
                }
            }
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private void readStatements(TextScanner text) throws IOException {
        String material = "";
        while (text.nextFilledLine()) {
            if (text.is("newmtl")) {
                material = text.rest().strip();
            } else if (text.is("kd") && text.nextWord()) {
                // One number alone is a grey.
                double red = text.number();
                double green = text.nextWord() ? text.number() : red;
                double blue = text.nextWord() ? text.number() : red;
                if (!Double.isNaN(red + green + blue)) {
                    colours.put(material, Rgb.of(red, green, blue));
                }
            }
        }
    }
}
