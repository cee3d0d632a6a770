package io.github.unhinge.history;

import io.github.unhinge.move.Restore;
import io.github.unhinge.view.ViewState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The views that the user has named, each as the move that brings it back. */
public final class NamedViews {
    private final Map<String, Restore> views = new LinkedHashMap<>();

    /** Names a view. A name that is taken gets the new view and keeps its place. */
    public void put(String name, ViewState view) {
        views.put(name, new Restore(view, name));
    }

    /** In the order that they were first named. */
    public List<Restore> all() {
        return List.copyOf(views.values());
    }
}
