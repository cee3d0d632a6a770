package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Gives a line to each of a workspace's keys, views and history entries, so that version control shows small diffs. */
final class LinePerEntryPrinter extends MinimalPrettyPrinter {
    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        json.writeRaw(isRoot(json) ? "\n  " : "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(isRoot(json) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int count) throws IOException {
        json.writeRaw(isRoot(json) ? "\n}" : "}");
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

    private static boolean isRoot(JsonGenerator json) {
        return json.getOutputContext().getParent().inRoot();
    }

    private static boolean isLongList(JsonGenerator json) {
        String key = json.getOutputContext().getParent().getCurrentName();
        return "views".equals(key) || "history".equals(key);
    }
}
