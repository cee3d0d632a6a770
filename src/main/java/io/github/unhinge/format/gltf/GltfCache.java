package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Loads each item once, however often a file refers to it. A failure is cached too. */
final class GltfCache<T> {
    interface ItemLoader<T> {
        T load() throws IOException;
    }

    private final Map<String, T> items = new HashMap<>();
    private final Map<String, BadFileException> failures = new HashMap<>();

    T get(String key, ItemLoader<T> loader) throws IOException {
        BadFileException earlier = failures.get(key);
        if (earlier != null) {
            throw earlier;
        }
        T item = items.get(key);
        if (item == null) {
            try {
                item = loader.load();
            } catch (BadFileException failure) {
                failures.put(key, failure);
                throw failure;
            }
            items.put(key, item);
        }
        return item;
    }
}
