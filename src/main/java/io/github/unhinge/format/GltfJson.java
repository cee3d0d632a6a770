package io.github.unhinge.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/**
 * A JSON value, which may be absent, with its place for a message. A null counts as absent.
 *
 * @param place such as {@code meshes[2].primitives[0]}
 */
record GltfJson(JsonNode node, String place) {
    GltfJson get(String key) {
        return new GltfJson(node.path(key), place.isEmpty() ? key : place + "." + key);
    }

    GltfJson get(int index) {
        return new GltfJson(node.path(index), place + "[" + index + "]");
    }

    GltfJson extension(String name) {
        return get("extensions").get(name);
    }

    boolean exists() {
        return !node.isMissingNode() && !node.isNull();
    }

    boolean has(String key) {
        return node.hasNonNull(key);
    }

    boolean isObject() {
        return node.isObject();
    }

    /** The length of an array; 0 for anything else. */
    int size() {
        return node.isArray() ? node.size() : 0;
    }

    List<GltfJson> items() {
        List<GltfJson> items = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            items.add(get(i));
        }
        return items;
    }

    /** Empty if absent. */
    String text() {
        return node.asText("");
    }

    boolean flag(boolean otherwise) {
        return node.asBoolean(otherwise);
    }

    boolean isWhole() {
        return node.isNumber() && node.doubleValue() == node.intValue() && node.intValue() >= 0;
    }

    /** A count, an offset or an index. */
    int whole() throws Refusal {
        if (!isWhole()) {
            throw refusal(exists() ? "this is not a whole number from 0 to 2,147,483,647" : "this is missing");
        }
        return node.intValue();
    }

    int whole(int otherwise) throws Refusal {
        return exists() ? whole() : otherwise;
    }

    double number() throws Refusal {
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw refusal("this is not a finite number");
        }
        return node.doubleValue();
    }

    /** An array of as many numbers as the default has. */
    double[] numbers(double... otherwise) throws Refusal {
        if (!exists() || (node.isArray() && node.isEmpty())) {
            return otherwise;
        }
        if (size() != otherwise.length) {
            throw refusal("this is not a list of " + otherwise.length + " numbers");
        }
        double[] numbers = new double[size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = get(i).number();
        }
        return numbers;
    }

    /** The item of an array that this value is the index of. */
    GltfJson in(GltfJson array) throws Refusal {
        if (whole() >= array.size()) {
            throw refusal("there is no " + array.get(whole()).place());
        }
        return array.get(whole());
    }

    Refusal refusal(String cause) {
        return new Refusal(place, cause);
    }
}
