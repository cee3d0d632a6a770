package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.FlatView;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.ViewState;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The camera and the flat panes as keys of a JSON object. Only what differs from an earlier state is written; with no
 * earlier state, everything is.
 */
final class ViewJson {
    private ViewJson() {}

    static void write(JsonGenerator json, @Nullable ViewState before, ViewState state) throws IOException {
        Map<String, @Nullable Object> old = before == null ? Map.of() : values(before);
        for (Map.Entry<String, @Nullable Object> each : values(state).entrySet()) {
            Object value = each.getValue();
            if (!Objects.equals(value, old.get(each.getKey()))) {
                json.writeFieldName(each.getKey());
                if (value instanceof Vec3 vector) {
                    writeVector(json, vector);
                } else {
                    json.writeObject(value instanceof Enum<?> constant ? Keywords.of(constant) : value);
                }
            }
        }
    }

    static void writeVector(JsonGenerator json, Vec3 vector) throws IOException {
        json.writeArray(new double[] {vector.x(), vector.y(), vector.z()}, 0, 3);
    }

    /** The state, with nothing cut, measured or hidden. What has not changed is shared with the earlier state. */
    static ViewState read(Fields fields, @Nullable ViewState before) {
        if (before == null) {
            for (String key : List.of("eye", "v", "w", "coi", "fov", "projection", "up", "centre", "span", "follow")) {
                if (!fields.has(key)) {
                    throw new RefusedException(Quote.of(key) + " is missing");
                }
            }
            return read(fields, ViewState.start(Sphere.UNIT, UpAxis.Y, new Viewport(1, 1)));
        }
        FlatView flat = new FlatView(
                fields.or("centre", fields::vector, before.flat().centre()),
                fields.or("span", fields::number, before.flat().span()));
        return new ViewState(
                readCamera(fields, before.camera()),
                fields.or("up", key -> fields.keyword(key, UpAxis.class), before.up()),
                shared(flat, before.flat()),
                fields.or("follow", fields::flag, before.follow()),
                Inspection.NONE);
    }

    private static Camera readCamera(Fields fields, Camera before) {
        Vec3 v = fields.or("v", fields::vector, before.frame().v());
        Vec3 w = fields.or("w", fields::vector, before.frame().w());
        Lens lens = new Lens(
                fields.or("fov", fields::number, before.lens().fov()),
                fields.nullableOr("near", fields::number, before.lens().near()),
                fields.nullableOr("far", fields::number, before.lens().far()));
        return new Camera(
                fields.or("eye", fields::vector, before.eye()),
                shared(new Frame(v.cross(w), v, w), before.frame()),
                fields.or("coi", fields::number, before.coi()),
                shared(lens, before.lens()),
                fields.or("projection", key -> fields.keyword(key, Projection.class), before.projection()));
    }

    private static <T> T shared(T read, T before) {
        return read.equals(before) ? before : read;
    }

    private static Map<String, @Nullable Object> values(ViewState state) {
        Camera camera = state.camera();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("eye", camera.eye());
        values.put("v", camera.frame().v());
        values.put("w", camera.frame().w());
        values.put("coi", camera.coi());
        values.put("fov", camera.lens().fov());
        values.put("near", camera.lens().near());
        values.put("far", camera.lens().far());
        values.put("projection", camera.projection());
        values.put("up", state.up());
        values.put("centre", state.flat().centre());
        values.put("span", state.flat().span());
        values.put("follow", state.follow());
        return values;
    }
}
