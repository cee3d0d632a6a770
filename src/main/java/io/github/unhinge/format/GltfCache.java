package io.github.unhinge.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Makes each thing once, however often a file refers to it. A refusal is remembered too. */
final class GltfCache<T> {
    interface Maker<T> {
        T make() throws IOException;
    }

    private final Map<String, T> made = new HashMap<>();
    private final Map<String, Refusal> refused = new HashMap<>();

    T get(String key, Maker<T> maker) throws IOException {
        Refusal earlier = refused.get(key);
        if (earlier != null) {
            throw earlier;
        }
        T thing = made.get(key);
        if (thing == null) {
            try {
                thing = maker.make();
            } catch (Refusal refusal) {
                refused.put(key, refusal);
                throw refusal;
            }
            made.put(key, thing);
        }
        return thing;
    }
}
