package io.github.unhinge.cli.option;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.format.instancing.TreeSize;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The option that prints a command's report as one JSON object, in which vectors and matrices are arrays. */
public final class JsonOption {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean wanted;

    public boolean isWanted() {
        return wanted;
    }

    /** Prints the report as JSON if that was asked for, and otherwise runs {@code printRows}. */
    public void printOrElse(Object report, Terminal terminal, Runnable printRows) throws JsonProcessingException {
        if (wanted) {
            terminal.out().println(mapper().writeValueAsString(report));
        } else {
            printRows.run();
        }
    }

    private static ObjectMapper mapper() {
        SimpleModule arrays = new SimpleModule();
        writeAs(arrays, Vec3.class, vector -> List.of(vector.x(), vector.y(), vector.z()));
        writeAs(arrays, Vec4.class, vector -> List.of(vector.x(), vector.y(), vector.z(), vector.w()));
        writeAs(arrays, Pixel.class, pixel -> List.of(pixel.x(), pixel.y()));
        writeAs(arrays, Matrix.class, Matrix::rows);
        // Each level of a model's tree is an object in an array.
        JsonFactory deep = JsonFactory.builder()
                .streamWriteConstraints(StreamWriteConstraints.builder()
                        .maxNestingDepth(3 * TreeSize.MAX_DEPTH)
                        .build())
                .build();
        return JsonMapper.builder(deep)
                .addModule(arrays)
                .enable(SerializationFeature.INDENT_OUTPUT)
                // This writer gives the same shortest digits on every Java version, which Double.toString does not.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
    }

    private static <T> void writeAs(SimpleModule module, Class<T> type, Function<T, Object> form) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(form.apply(value), json);
            }
        });
    }
}
