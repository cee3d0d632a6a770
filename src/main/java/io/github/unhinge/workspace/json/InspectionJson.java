package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.mesh.PartFilter;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Inspection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What is cut, measured or hidden, as keys of a JSON object. Lists are stored as changes, since the thousandth
 * measurement would otherwise repeat all the others.
 */
final class InspectionJson {
    private InspectionJson() {}

    static void write(ObjectNode json, Inspection before, Inspection now) {
        Plane section = now.section();
        if (section == null && before.section() != null) {
            json.putNull("section");
        } else if (section != null && !section.equals(before.section())) {
            ObjectNode plane = json.putObject("section");
            plane.set("point", WorkspaceFormat.toJson(section.point()));
            plane.set("normal", WorkspaceFormat.toJson(section.normal()));
        }
        if (!now.measurements().equals(before.measurements())) {
            writeSplice(json.putObject("measurements"), before.measurements(), now.measurements());
        }
        if (!now.parts().equals(before.parts())) {
            writeParts(json.putObject("parts"), before.parts(), now.parts());
        }
    }

    static Inspection read(JsonField json, Inspection before) {
        JsonField section = json.get("section");
        JsonField measurements = json.get("measurements");
        JsonField parts = json.get("parts");
        if (section.isMissing() && measurements.isMissing() && parts.isMissing()) {
            return before;
        }
        return new Inspection(
                section.nullableOrElse(before.section(), InspectionJson::readPlane),
                measurements.orElse(before.measurements(), splice -> readSplice(splice, before.measurements())),
                parts.orElse(before.parts(), change -> readParts(change, before.parts())));
    }

    private static void writeSplice(ObjectNode json, List<Measurement> before, List<Measurement> now) {
        int shorter = Math.min(before.size(), now.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && before.get(before.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        ArrayNode added =
                json.put("at", head).put("remove", before.size() - head - tail).putArray("add");
        for (Measurement measurement : now.subList(head, now.size() - tail)) {
            ArrayNode points = added.addObject()
                    .put("kind", Keywords.of(measurement.kind()))
                    .putArray("points");
            measurement.points().forEach(point -> points.add(WorkspaceFormat.toJson(point)));
        }
    }

    private static void writeParts(ObjectNode json, PartFilter before, PartFilter now) {
        json.put("isolating", now.isolating());
        writeDifference(json.putArray("remove"), before.names(), now.names());
        writeDifference(json.putArray("add"), now.names(), before.names());
    }

    private static void writeDifference(ArrayNode json, Set<String> names, Set<String> except) {
        names.stream().filter(name -> !except.contains(name)).sorted().forEach(json::add);
    }

    private static Plane readPlane(JsonField json) {
        return new Plane(json.get("point").asVector(), json.get("normal").asVector());
    }

    private static List<Measurement> readSplice(JsonField splice, List<Measurement> before) {
        int at = splice.get("at").asCount();
        int removed = splice.get("remove").asCount();
        if (removed > before.size() - at) {
            throw new RefusedException("\"measurements\" reaches past the parent's " + before.size());
        }
        List<Measurement> now = new ArrayList<>(before.subList(0, at));
        splice.get("add").asObjects().forEach(added -> now.add(readMeasurement(added)));
        now.addAll(before.subList(at + removed, before.size()));
        return now;
    }

    private static Measurement readMeasurement(JsonField json) {
        return new Measurement(
                json.get("kind").asKeyword(Measurement.Kind.class),
                json.get("points").asList(JsonField::asVector));
    }

    private static PartFilter readParts(JsonField change, PartFilter before) {
        Set<String> names = new HashSet<>(before.names());
        change.get("remove").asTexts().forEach(names::remove);
        names.addAll(change.get("add").asTexts());
        return new PartFilter(names, change.get("isolating").asBoolean());
    }
}
