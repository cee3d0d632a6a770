package io.github.unhinge.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that slicers keep beside the model, by the id of an object of the root model. */
final class ThreeMfNames implements ThreeMfXml.Listener {
    /** Bambu Studio's and OrcaSlicer's, then PrusaSlicer's and SuperSlicer's. */
    private static final List<String> ENTRIES =
            List.of("metadata/model_settings.config", "metadata/slic3r_pe_model.config");

    /** The names of one object, of its components by their ids, and of its volumes by their first triangles. */
    static final class Names {
        String object = "";
        final Map<String, String> components = new HashMap<>();
        final NavigableMap<Integer, String> volumes = new TreeMap<>();
    }

    private final Map<String, Names> objects = new HashMap<>();
    private @Nullable Names current;
    private @Nullable String component;
    private int volume = -1;

    /** The model does not need the names, so damage here is only a fault. */
    static ThreeMfNames read(ThreeMfPackage archive, ImportResult findings) throws IOException {
        ThreeMfNames names = new ThreeMfNames();
        for (String entry : ENTRIES) {
            try {
                if (archive.has(entry)) {
                    archive.read(entry, names);
                }
            } catch (Refusal damaged) {
                findings.fault("the slicer's part names", String.valueOf(damaged.getMessage()));
            }
        }
        return names;
    }

    Names of(String id) {
        return Objects.requireNonNullElseGet(objects.get(id), Names::new);
    }

    @Override
    public void start(String name, ThreeMfXml xml) {
        Names names = current;
        if (name.equals("object")) {
            current = objects.computeIfAbsent(xml.attribute("id"), id -> new Names());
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
