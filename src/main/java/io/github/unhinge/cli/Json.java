package io.github.unhinge.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import io.github.unhinge.camera.Vec3;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Writes a command's result as one JSON object, with numbers at full precision. */
final class Json {
    interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private Json() {}

    static void write(PrintWriter out, Fields fields) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                // The same shortest digits on every Java version.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter());
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        }
        out.println();
    }

    static void vector(JsonGenerator json, String key, Vec3 vector) throws IOException {
        numbers(json, key, array(vector));
    }

    static double[] array(Vec3 vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }

    static void numbers(JsonGenerator json, String key, double @Nullable [] numbers) throws IOException {
        json.writeFieldName(key);
        if (numbers == null) {
            json.writeNull();
        } else {
            json.writeArray(numbers, 0, numbers.length);
        }
    }
}
