package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.mesh.PartFilter;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Inspection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is cut, measured or hidden, as keys of a JSON object. Lists are written as changes, since the thousandth
 * measurement would else repeat all the others.
 */
final class InspectionJson {
    private InspectionJson() {}

    static void write(JsonGenerator json, Inspection before, Inspection now) throws IOException {
        if (!Objects.equals(now.section(), before.section())) {
            json.writeFieldName("section");
            writeSection(json, now.section());
        }
        if (!now.measurements().equals(before.measurements())) {
            json.writeObjectFieldStart("measurements");
            writeSplice(json, before.measurements(), now.measurements());
            json.writeEndObject();
        }
        if (!now.parts().equals(before.parts())) {
            json.writeObjectFieldStart("parts");
            json.writeBooleanField("isolating", now.parts().isolating());
            writeNames(json, "remove", before.parts().names(), now.parts().names());
            writeNames(json, "add", now.parts().names(), before.parts().names());
            json.writeEndObject();
        }
    }

    static Inspection read(Fields fields, Inspection before) {
        if (!fields.has("section") && !fields.has("measurements") && !fields.has("parts")) {
            return before;
        }
        return new Inspection(
                fields.nullableOr("section", key -> readSection(fields.object(key)), before.section()),
                fields.or(
                        "measurements",
                        key -> readSplice(fields.object(key), before.measurements()),
                        before.measurements()),
                fields.or("parts", key -> readParts(fields.object(key), before.parts()), before.parts()));
    }

    private static void writeSection(JsonGenerator json, @Nullable Plane plane) throws IOException {
        if (plane == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeFieldName("point");
        ViewJson.writeVector(json, plane.point());
        json.writeFieldName("normal");
        ViewJson.writeVector(json, plane.normal());
        json.writeEndObject();
    }

    private static Plane readSection(Fields plane) {
        return new Plane(plane.vector("point"), plane.vector("normal"));
    }

    private static void writeSplice(JsonGenerator json, List<Measurement> before, List<Measurement> now)
            throws IOException {
        int shorter = Math.min(before.size(), now.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && before.get(before.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        json.writeNumberField("at", head);
        json.writeNumberField("remove", before.size() - head - tail);
        json.writeArrayFieldStart("add");
        for (Measurement measurement : now.subList(head, now.size() - tail)) {
            json.writeStartObject();
            json.writeStringField("kind", Keywords.of(measurement.kind()));
            json.writeArrayFieldStart("points");
            for (Vec3 point : measurement.points()) {
                ViewJson.writeVector(json, point);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static List<Measurement> readSplice(Fields splice, List<Measurement> before) {
        int at = splice.count("at");
        int removed = splice.count("remove");
        if (removed > before.size() - at) {
            throw new RefusedException("\"measurements\" reaches past the parent's " + before.size());
        }
        List<Measurement> now = new ArrayList<>(before.subList(0, at));
        for (Fields added : splice.objects("add")) {
            now.add(new Measurement(added.keyword("kind", Measurement.Kind.class), added.vectors("points")));
        }
        now.addAll(before.subList(at + removed, before.size()));
        return now;
    }

    private static void writeNames(JsonGenerator json, String key, Set<String> names, Set<String> except)
            throws IOException {
        String[] only =
                names.stream().filter(name -> !except.contains(name)).sorted().toArray(String[]::new);
        json.writeFieldName(key);
        json.writeArray(only, 0, only.length);
    }

    private static PartFilter readParts(Fields change, PartFilter before) {
        Set<String> names = new HashSet<>(before.names());
        change.texts("remove").forEach(names::remove);
        names.addAll(change.texts("add"));
        return new PartFilter(names, change.flag("isolating"));
    }
}
