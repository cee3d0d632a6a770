package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.workspace.source.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One of a workspace's models, as a file holds it.
 *
 * @param file the model's path, as it is written there
 */
public record StoredModel(@Nullable String file, @Nullable Sample sample, UnitChoice unit) {
    public static final StoredModel NONE = new StoredModel(null, null, UnitChoice.NONE);

    static StoredModel read(JsonField json) {
        return new StoredModel(
                json.get("file").nullableOrElse(null, JsonField::asText),
                json.get("sample").nullableOrElse(null, word -> word.asKeyword(Sample.class)),
                new UnitChoice(readUnit(json.get("unit")), readUnit(json.get("forceUnit"))));
    }

    static @Nullable Unit readUnit(JsonField json) {
        return json.nullableOrElse(null, word -> word.asKeyword(Unit.class));
    }

    /** The last part of its path, on whichever system that was written; empty if it has no file. */
    public String fileName() {
        return file == null ? "" : file.replaceFirst("(?s).*[/\\\\]", "");
    }

    public StoredModel with(UnitChoice other) {
        return new StoredModel(file, sample, other);
    }

    void write(ObjectNode json) {
        if (file != null) {
            json.put("file", file);
        } else if (sample != null) {
            json.put("sample", Keywords.of(sample));
        }
        if (unit.assumed() != null) {
            json.put("unit", unit.assumed().symbol());
        }
        if (unit.forced() != null) {
            json.put("forceUnit", unit.forced().symbol());
        }
    }
}
