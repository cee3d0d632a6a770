package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value with its key, read strictly: one that is missing or of the wrong type throws a {@link RefusedException}
 * that names the key.
 */
record JsonField(String key, JsonNode node) {
    /** A field of this object, which may be missing. */
    JsonField get(String name) {
        require(node.isObject(), "an object");
        return new JsonField(name, node.path(name));
    }

    boolean isMissing() {
        return node.isMissingNode();
    }

    <T> T orElse(T ifMissing, Function<JsonField, T> reader) {
        return isMissing() ? ifMissing : reader.apply(this);
    }

    /** As {@link #orElse}, for a value that may be null. */
    <T> @Nullable T nullableOrElse(@Nullable T ifMissing, Function<JsonField, T> reader) {
        return isMissing() ? ifMissing : node.isNull() ? null : reader.apply(this);
    }

    double asNumber() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), "a finite number");
        return node.doubleValue();
    }

    int asCount() {
        require(
                node.canConvertToExactIntegral() && node.canConvertToInt() && node.intValue() >= 0,
                "a whole number from 0");
        return node.intValue();
    }

    boolean asBoolean() {
        require(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    String asText() {
        require(node.isTextual(), "text");
        return node.textValue();
    }

    <E extends Enum<E>> E asKeyword(Class<E> type) {
        return Keywords.parse(type, asText());
    }

    Vec3 asVector() {
        require(node.isArray() && node.size() == 3, "three numbers");
        return new Vec3(item(0).asNumber(), item(1).asNumber(), item(2).asNumber());
    }

    <T> T asPair(BiFunction<Double, Double, T> maker) {
        require(node.isArray() && node.size() == 2, "two numbers");
        return maker.apply(item(0).asNumber(), item(1).asNumber());
    }

    <T> List<T> asList(Function<JsonField, T> reader) {
        require(node.isArray(), "a list");
        return IntStream.range(0, node.size()).mapToObj(this::item).map(reader).toList();
    }

    List<String> asTexts() {
        require(node.valueStream().allMatch(JsonNode::isTextual), "a list of texts");
        return asList(JsonField::asText);
    }

    List<JsonField> asObjects() {
        require(node.valueStream().allMatch(JsonNode::isObject), "a list of objects");
        return asList(item -> item);
    }

    private JsonField item(int index) {
        return new JsonField(key, node.get(index));
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw new RefusedException(Quote.of(key) + (isMissing() ? " is missing" : " must be " + expected));
        }
    }
}
