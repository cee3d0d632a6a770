package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A small JSON object, read whole. A value that is missing or of the wrong type throws an
 * {@link RefusedException} that names its key. An ObjectMapper would take longer to start than most workspaces
 * take to read.
 */
final class Fields {
    private final Map<String, @Nullable Object> values = new HashMap<>();

    /** Reads the object that the parser is at the start of. */
    static Fields read(JsonParser parser) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new RefusedException("this must be a JSON object");
        }
        Fields fields = new Fields();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            fields.readField(parser);
        }
        return fields;
    }

    /** Reads the key that the parser is at, and its value. */
    void readField(JsonParser parser) throws IOException {
        String key = parser.currentName();
        parser.nextToken();
        if (has(key)) {
            throw new RefusedException(Quote.of(key) + " is given twice");
        }
        values.put(key, readValue(parser));
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** The value, which may be null, or what stands in if the key is absent. */
    <T> @Nullable T nullableOr(String key, Function<String, T> reader, @Nullable T absent) {
        return !has(key) ? absent : values.get(key) == null ? null : reader.apply(key);
    }

    <T> T or(String key, Function<String, T> reader, T absent) {
        return has(key) ? reader.apply(key) : absent;
    }

    double number(String key) {
        return asNumber(key, values.get(key));
    }

    /** A whole number from 0. */
    int count(String key) {
        return asCount(key, values.get(key));
    }

    boolean flag(String key) {
        return as(Boolean.class, key, values.get(key), "true or false");
    }

    String text(String key) {
        return as(String.class, key, values.get(key), "text");
    }

    <E extends Enum<E>> E keyword(String key, Class<E> type) {
        return Keywords.parse(type, text(key));
    }

    Vec3 vector(String key) {
        return asVector(key, values.get(key));
    }

    Fields object(String key) {
        return as(Fields.class, key, values.get(key), "an object");
    }

    List<Fields> objects(String key) {
        return list(key, each -> as(Fields.class, key, each, "a list of objects"));
    }

    List<String> texts(String key) {
        return list(key, each -> as(String.class, key, each, "a list of texts"));
    }

    List<Integer> counts(String key) {
        return list(key, each -> asCount(key, each));
    }

    List<Vec3> vectors(String key) {
        return list(key, each -> asVector(key, each));
    }

    private <T> List<T> list(String key, Function<@Nullable Object, T> reader) {
        List<T> read = new ArrayList<>();
        for (Object each : as(List.class, key, values.get(key), "a list")) {
            read.add(reader.apply(each));
        }
        return read;
    }

    private Vec3 asVector(String key, @Nullable Object value) {
        if (value instanceof List<?> xyz && xyz.size() == 3) {
            return new Vec3(asNumber(key, xyz.get(0)), asNumber(key, xyz.get(1)), asNumber(key, xyz.get(2)));
        }
        throw wrong(key, "three numbers");
    }

    private int asCount(String key, @Nullable Object value) {
        if (value instanceof Double number && number >= 0 && number == number.intValue()) {
            return number.intValue();
        }
        throw wrong(key, "a whole number from 0");
    }

    private double asNumber(String key, @Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw wrong(key, "a finite number");
    }

    private <T> T as(Class<T> type, String key, @Nullable Object value, String expected) {
        if (value != null && type.isInstance(value)) {
            return type.cast(value);
        }
        throw wrong(key, expected);
    }

    private RefusedException wrong(String key, String expected) {
        return new RefusedException(Quote.of(key) + (has(key) ? " must be " + expected : " is missing"));
    }

    private static @Nullable Object readValue(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> read(parser);
            case START_ARRAY -> readList(parser);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    private static List<@Nullable Object> readList(JsonParser parser) throws IOException {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(readValue(parser));
        }
        return list;
    }
}
