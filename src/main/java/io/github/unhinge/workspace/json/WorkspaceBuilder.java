package io.github.unhinge.workspace.json;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.NamedViews;
import io.github.unhinge.move.Command;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Restore;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Inspection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a workspace from its JSON values, in the order of the file. States are taken as they are stored and no move is
 * made again, so the model is not needed. A value that is wrong throws a {@link RefusedException} and adds nothing.
 */
final class WorkspaceBuilder {
    /** The default size is never used, since a stored move that depends on a pane's size names it. */
    private static final Viewport ANY_SIZE = new Viewport(960, 540);

    private StoredModel model = StoredModel.NONE;
    private List<StoredModel> added = List.of();
    private DisplaySettings display = DisplaySettings.DEFAULT;
    private NamedViews views = new NamedViews();
    private @Nullable History history;
    private List<HistoryEntry> redo = List.of();
    private @Nullable HistoryEntry current;

    void setModel(JsonField json) {
        model = StoredModel.read(json);
    }

    void setAdded(JsonField json) {
        List<StoredModel> read =
                json.asObjects().stream().map(StoredModel::read).toList();
        if (read.stream().anyMatch(each -> each.file() == null)) {
            throw new RefusedException("each of \"added\" needs a \"file\"");
        }
        added = read;
    }

    void setDisplay(JsonField json) {
        display = DisplayJson.read(json);
    }

    static void addView(NamedViews views, JsonField json) {
        String name = json.get("name").asText();
        if (views.has(name)) {
            throw new RefusedException("the name " + Quote.of(name) + " is given twice");
        }
        views.put(name, ViewJson.read(json, null));
    }

    void setViews(NamedViews all) {
        views = all;
    }

    void addEntry(JsonField json) {
        int expected = history == null ? 0 : history.entries().size();
        if (json.get("id").asCount() != expected) {
            throw new RefusedException("\"id\" must be " + expected + ", since entries count from 0 with no gap");
        }
        if (history == null) {
            history = new History(ViewJson.read(json, null).withInspection(InspectionJson.read(json, Inspection.NONE)));
            return;
        }
        HistoryEntry parent = entryNamedBy(json.get("parent"));
        List<Command> commands = Syntax.parse(json.get("move").asText(), ANY_SIZE);
        if (commands.size() != 1 || !(commands.get(0) instanceof Move move)) {
            throw new RefusedException("\"move\" must be one move");
        }
        Inspection inspection = InspectionJson.read(json, parent.state().inspection());
        history.add(parent, move, ViewJson.read(json, parent.state()).withInspection(inspection));
    }

    /** Takes an object's {@code redo} and {@code current}, once its entries have been added. */
    void setPlace(JsonField json) {
        redo = json.get("redo").orElse(redo, ids -> ids.asList(this::entryNamedBy));
        current = entryNamedBy(json.get("current"));
    }

    /** The workspace so far, or null if it has no entry. Call this only once. */
    @Nullable
    StoredWorkspace build() {
        if (history == null) {
            return null;
        }
        for (Restore view : views.all()) {
            history.views().put(Objects.requireNonNull(view.viewName()), view.view());
        }
        redo.forEach(history::preferForRedo);
        history.goTo(current == null ? history.entries().get(0) : current);
        return new StoredWorkspace(model, added, display, history);
    }

    private HistoryEntry entryNamedBy(JsonField json) {
        int id = json.asCount();
        if (history == null || id >= history.entries().size()) {
            throw new RefusedException(
                    Quote.of(json.key()) + " names entry " + id + ", which the history does not have");
        }
        return history.entries().get(id);
    }
}
