package io.github.unhinge.format.threemf;

import io.github.unhinge.document.NodeRole;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.text.NumberParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Slicers' metadata about the objects of the root model: their names and filaments, and which of their volumes are printed. */
final class ThreeMfSlicerSettings implements ThreeMfXml.ElementListener {
    /** The first entry is written by Bambu Studio and OrcaSlicer, the second by PrusaSlicer and SuperSlicer. */
    private static final List<String> ENTRIES =
            List.of("metadata/model_settings.config", "metadata/slic3r_pe_model.config");

    /** A component or a range of triangles that a slicer treats by itself. */
    static final class Volume {
        String name = "";
        NodeRole role = NodeRole.MATERIAL;

        /** 0 for the object's. */
        int filament;

        /** For a component, the id of its object. */
        String id = "";
    }

    /** One object's settings: its components, and its ranges of triangles keyed by their first triangle. */
    static final class ObjectSettings {
        String name = "";
        int filament;
        private final List<Volume> components = new ArrayList<>();
        private final Map<String, Volume> componentsById = new HashMap<>();
        final NavigableMap<Integer, Volume> ranges = new TreeMap<>();

        /** Copies of a part share an id, so the position in the list decides first. */
        @Nullable
        Volume component(int position, String id) {
            return position < components.size() && components.get(position).id.equals(id)
                    ? components.get(position)
                    : componentsById.get(id);
        }
    }

    private final Map<String, ObjectSettings> objects = new HashMap<>();
    private @Nullable ObjectSettings object;
    private @Nullable Volume volume;

    /** The model does not need these, so damage here is only a fault. */
    static ThreeMfSlicerSettings read(ThreeMfPackage archive, ImportResult result) throws IOException {
        ThreeMfSlicerSettings settings = new ThreeMfSlicerSettings();
        for (String entry : ENTRIES) {
            try {
                if (archive.has(entry)) {
                    archive.read(entry, settings);
                }
            } catch (BadFileException damaged) {
                result.fault("the slicer's part names", String.valueOf(damaged.getMessage()));
            }
        }
        return settings;
    }

    ObjectSettings of(String id) {
        return Objects.requireNonNullElseGet(objects.get(id), ObjectSettings::new);
    }

    @Override
    public void start(String name, ThreeMfXml xml) {
        if (name.equals("object")) {
            object = objects.computeIfAbsent(xml.attribute("id"), id -> new ObjectSettings());
        } else if (object != null && name.equals("part")) {
            volume = new Volume();
            volume.role = roleOf(xml.attribute("subtype"));
            volume.id = xml.attribute("id");
            object.components.add(volume);
            object.componentsById.putIfAbsent(volume.id, volume);
        } else if (object != null && name.equals("volume")) {
            volume = new Volume();
            object.ranges.put(Math.max(0, (int) xml.number("firstid")), volume);
        } else if (object != null && name.equals("metadata")) {
            set(object, xml.attribute("key"), xml.attribute("value"));
        }
    }

    @Override
    public void end(String name, String text) {
        switch (name) {
            case "object" -> object = null;
            case "part", "volume" -> volume = null;
            default -> {}
        }
    }

    private void set(ObjectSettings owner, String key, String value) {
        if (key.equals("extruder")) {
            int filament = (int) NumberParser.parse(value);
            if (volume == null) {
                owner.filament = filament;
            } else {
                volume.filament = filament;
            }
        } else if (volume == null) {
            owner.name = key.equals("name") ? value : owner.name;
        } else if (key.equals("name")) {
            volume.name = value;
        } else if (key.equals("volume_type")) {
            volume.role = roleOf(value);
        } else if (key.equals("modifier") && value.equals("1") && volume.role == NodeRole.MATERIAL) {
            volume.role = NodeRole.AUXILIARY;
        }
    }

    private static NodeRole roleOf(String type) {
        return switch (type) {
            case "NegativeVolume", "negative_part" -> NodeRole.CUTTER;
            case "ParameterModifier",
                    "SupportBlocker",
                    "SupportEnforcer",
                    "modifier_part",
                    "support_blocker",
                    "support_enforcer" -> NodeRole.AUXILIARY;
            default -> NodeRole.MATERIAL;
        };
    }
}
