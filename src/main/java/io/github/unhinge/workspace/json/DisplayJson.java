package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.io.IOException;
import java.util.stream.Stream;

/** The display settings as a JSON object. A key that is absent has its default. */
final class DisplayJson {
    private DisplayJson() {}

    static void write(JsonGenerator json, DisplaySettings display) throws IOException {
        Styling styling = display.styling();
        json.writeStartObject();
        json.writeObjectFieldStart("styles");
        for (Pane pane : Pane.values()) {
            json.writeStringField(Keywords.of(pane), Keywords.of(styling.of(pane)));
        }
        json.writeEndObject();
        json.writeBooleanField("dashed", styling.dashed());
        json.writeNumberField("crease", styling.crease());
        json.writeBooleanField("dimensions", styling.overall());
        json.writeStringField("renderer", Keywords.of(styling.renderer()));
        json.writeStringField("comparison", Keywords.of(display.comparison()));
        json.writeNumberField("wipe", display.wipe());
        json.writeBooleanField("handles", display.handles());
        json.writeObjectField("stage", display.stage());
        json.writeEndObject();
    }

    static DisplaySettings read(Fields fields) {
        DisplaySettings usual = DisplaySettings.DEFAULT;
        Fields styles = fields.or("styles", fields::object, new Fields());
        Styling styling = new Styling(
                Stream.of(Pane.values())
                        .map(pane -> styles.or(
                                Keywords.of(pane),
                                key -> styles.keyword(key, Style.class),
                                usual.styling().of(pane)))
                        .toList(),
                fields.or("dashed", fields::flag, usual.styling().dashed()),
                fields.or("crease", fields::number, usual.styling().crease()),
                fields.or("dimensions", fields::flag, usual.styling().overall()),
                fields.or(
                        "renderer",
                        key -> fields.keyword(key, Backend.class),
                        usual.styling().renderer()));
        return new DisplaySettings(
                styling,
                fields.or("comparison", key -> fields.keyword(key, Comparison.class), usual.comparison()),
                fields.or("wipe", fields::number, usual.wipe()),
                fields.or("handles", fields::flag, usual.handles()),
                fields.nullableOr("stage", fields::number, usual.stage()));
    }
}
