package io.github.unhinge.history;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.move.Restore;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.ViewState;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The views that the user has named, each as the move that brings it back. What cannot be done throws an
 * {@link RefusedException} with the cause, and changes nothing.
 */
public final class NamedViews {
    private static final int LONGEST_NAME = 200;
    private static final int MOST_LISTED = 10;

    private final Map<String, Restore> views = new LinkedHashMap<>();

    /** Names a view. A name that is taken gets the new view and keeps its place. */
    public void put(String name, ViewState view) {
        views.put(checked(name), new Restore(view, tidied(name)));
    }

    public boolean has(String name) {
        return views.containsKey(tidied(name));
    }

    /** In the order that they were first named. */
    public List<Restore> all() {
        return List.copyOf(views.values());
    }

    public List<String> names() {
        return List.copyOf(views.keySet());
    }

    /** The stem with the first number, from the given one on, that makes a name which is not taken. */
    public String freeName(String stem, int from) {
        int number = from;
        while (has(stem + " " + number)) {
            number++;
        }
        return stem + " " + number;
    }

    Restore get(String name) {
        Restore view = views.get(tidied(name));
        if (view == null) {
            String listed =
                    views.keySet().stream().limit(MOST_LISTED).map(Quote::of).collect(Collectors.joining(", "));
            throw new RefusedException("there is no view " + Quote.of(name) + "; "
                    + (views.isEmpty() ? "none has been named" : "the views are " + listed)
                    + (views.size() > MOST_LISTED ? " and more" : ""));
        }
        return view;
    }

    /** The view keeps its place, and so its key. */
    void rename(String name, String newName) {
        Restore renamed = get(name);
        if (views.containsKey(checked(newName)) && !get(newName).equals(renamed)) {
            throw new RefusedException("there is already a view " + Quote.of(newName));
        }
        Map<String, Restore> before = new LinkedHashMap<>(views);
        views.clear();
        before.forEach((each, view) -> put(view.equals(renamed) ? newName : each, view.view()));
    }

    void delete(String name) {
        views.values().remove(get(name));
    }

    /** Where both have a name, the newer view takes it, and the older stays under that name with a number. */
    void merge(NamedViews newer) {
        List<Restore> displaced = new ArrayList<>();
        newer.views.forEach(
                (name, view) -> Optional.ofNullable(views.put(name, view)).ifPresent(displaced::add));
        for (Restore older : displaced) {
            if (views.values().stream().noneMatch(view -> view.view().equals(older.view()))) {
                String name = String.valueOf(older.viewName());
                put(freeName(name.substring(0, Math.min(name.length(), LONGEST_NAME / 2)), 2), older.view());
            }
        }
    }

    /** An accent is one character on one system and two on another. */
    private static String tidied(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }

    private static String checked(String name) {
        String tidy = tidied(name);
        if (tidy.isEmpty()
                || tidy.length() > LONGEST_NAME
                || !Quote.printable(tidy).equals(tidy)) {
            throw new RefusedException("a view's name is one line of 1 to " + LONGEST_NAME + " characters");
        }
        return tidy;
    }
}
