package io.github.unhinge.format.threemf;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that slicers keep beside the model, by the id of an object of the root model. */
final class ThreeMfNames implements ThreeMfXml.ElementListener {
    /** The first entry is written by Bambu Studio and OrcaSlicer, the second by PrusaSlicer and SuperSlicer. */
    private static final List<String> ENTRIES =
            List.of("metadata/model_settings.config", "metadata/slic3r_pe_model.config");

    /** The names of one object, of its components by their ids, and of its volumes by their first triangles. */
    static final class ObjectNames {
        String object = "";
        final Map<String, String> components = new HashMap<>();
        final NavigableMap<Integer, String> volumes = new TreeMap<>();
    }

    private final Map<String, ObjectNames> objects = new HashMap<>();
    private @Nullable ObjectNames current;
    private @Nullable String component;
    private int volume = -1;

    /** The model does not need the names, so damage here is only a fault. */
    static ThreeMfNames read(ThreeMfPackage archive, ImportResult result) throws IOException {
        ThreeMfNames names = new ThreeMfNames();
        for (String entry : ENTRIES) {
            try {
                if (archive.has(entry)) {
                    archive.read(entry, names);
                }
            } catch (BadFileException damaged) {
                result.fault("the slicer's part names", String.valueOf(damaged.getMessage()));
            }
        }
        return names;
    }

    ObjectNames of(String id) {
        return Objects.requireNonNullElseGet(objects.get(id), ObjectNames::new);
    }

    @Override
    public void start(String name, ThreeMfXml xml) {
        ObjectNames names = current;
        if (name.equals("object")) {
            current = objects.computeIfAbsent(xml.attribute("id"), id -> new ObjectNames());
        } else if (name.equals("part")) {
            component = xml.attribute("id");
        } else if (name.equals("volume") && names != null) {
            volume = Math.max(0, (int) xml.number("firstid"));
            names.volumes.put(volume, "");
        } else if (name.equals("metadata")
                && names != null
                && xml.attribute("key").equals("name")) {
            String value = xml.attribute("value");
            if (component != null) {
                names.components.put(component, value);
            } else if (volume >= 0) {
                names.volumes.put(volume, value);
            } else {
                names.object = value;
            }
        }
    }

    @Override
    public void end(String name) {
        switch (name) {
            case "object" -> current = null;
            case "part" -> component = null;
            case "volume" -> volume = -1;
            default -> {}
        }
    }
}
