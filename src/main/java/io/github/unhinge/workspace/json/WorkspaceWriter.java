package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.workspace.source.Sample;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a workspace as one JSON document, in the format of {@code docs/workspaces.md}. */
public final class WorkspaceWriter {
    public static final String FORMAT = "unhinge-workspace";
    static final int VERSION = 1;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            // The same shortest digits on every Java version.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator json;

    private WorkspaceWriter(JsonGenerator json) {
        this.json = json;
    }

    /** The whole workspace, with a line for each view and each entry. */
    public static void writeWhole(OutputStream out, WorkspaceSnapshot snapshot, @Nullable String modelFile)
            throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(new Lines())) {
            new WorkspaceWriter(json).write(null, snapshot, modelFile);
        }
    }

    /** One line with what has changed since an earlier snapshot, to follow the document of that one. */
    public static void writeChanges(
            OutputStream out, WorkspaceSnapshot before, WorkspaceSnapshot now, @Nullable String modelFile)
            throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new WorkspaceWriter(json).write(before, now, modelFile);
        }
    }

    private void write(@Nullable WorkspaceSnapshot before, WorkspaceSnapshot now, @Nullable String modelFile)
            throws IOException {
        json.writeStartObject();
        if (before == null) {
            json.writeStringField("format", FORMAT);
            json.writeNumberField("version", VERSION);
        }
        if (before == null || before.unit() != now.unit()) {
            writeModel(now, modelFile);
        }
        if (before == null || !before.display().equals(now.display())) {
            json.writeFieldName("display");
            DisplayJson.write(json, now.display());
        }
        if (before == null || !before.views().equals(now.views())) {
            writeViews(now.views());
        }
        json.writeNumberField("current", now.current().index());
        if (before == null || !before.redo().equals(now.redo())) {
            json.writeFieldName("redo");
            json.writeArray(
                    now.redo().stream().mapToInt(HistoryEntry::index).toArray(),
                    0,
                    now.redo().size());
        }
        json.writeArrayFieldStart("history");
        for (HistoryEntry entry : now.entries()
                .subList(
                        before == null ? 0 : before.entries().size(),
                        now.entries().size())) {
            writeEntry(entry);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void writeModel(WorkspaceSnapshot snapshot, @Nullable String modelFile) throws IOException {
        Sample sample = snapshot.source().sample();
        json.writeObjectFieldStart("model");
        if (modelFile != null) {
            json.writeStringField("file", modelFile);
        } else if (sample != null) {
            json.writeStringField("sample", Keywords.of(sample));
        }
        if (snapshot.unit() != null) {
            json.writeStringField("unit", snapshot.unit().symbol());
        }
        json.writeEndObject();
    }

    private void writeViews(List<Restore> views) throws IOException {
        json.writeArrayFieldStart("views");
        for (Restore view : views) {
            json.writeStartObject();
            json.writeStringField("name", view.viewName());
            ViewJson.write(json, null, view.view());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeEntry(HistoryEntry entry) throws IOException {
        HistoryEntry parent = entry.parent();
        json.writeStartObject();
        json.writeNumberField("id", entry.index());
        if (parent != null) {
            json.writeNumberField("parent", parent.index());
            json.writeStringField("move", Objects.requireNonNull(entry.move()).text());
        }
        ViewJson.write(json, parent == null ? null : parent.state(), entry.state());
        InspectionJson.write(
                json,
                parent == null ? Inspection.NONE : parent.state().inspection(),
                entry.state().inspection());
        json.writeEndObject();
    }

    /** Breaks lines between the document's keys, and between the objects in its lists. */
    private static final class Lines extends MinimalPrettyPrinter {
        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(isDocument(json) ? "\n  " : "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(isDocument(json) ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int count) throws IOException {
            json.writeRaw(isDocument(json) ? "\n}" : "}");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(isLongList(json) ? "\n    " : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(isLongList(json) ? ",\n    " : ", ");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int count) throws IOException {
            json.writeRaw(isLongList(json) && count > 0 ? "\n  ]" : "]");
        }

        private static boolean isDocument(JsonGenerator json) {
            return json.getOutputContext().getParent().inRoot();
        }

        private static boolean isLongList(JsonGenerator json) {
            String key = json.getOutputContext().getParent().getCurrentName();
            return "views".equals(key) || "history".equals(key);
        }
    }
}
