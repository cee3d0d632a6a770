package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Arrangement;
import io.github.unhinge.view.Backdrops;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.Colouring;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.Dimensioning;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Gate;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.Staging;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The display settings as a JSON object. A key that is absent has its default. */
final class DisplayJson {
    private DisplayJson() {}

    static void write(ObjectNode json, DisplaySettings display) {
        Styling styling = display.styling();
        ObjectNode styles = json.putObject("styles");
        for (Pane pane : Pane.values()) {
            styles.put(Keywords.of(pane), Keywords.of(styling.of(pane)));
        }
        json.put("dashed", styling.dashed())
                .put("crease", styling.crease())
                .put("dimensions", styling.overall())
                .put("holeDimensions", styling.dimensioning().holes())
                .put("precision", styling.dimensioning().decimals())
                .put("renderer", Keywords.of(styling.renderer()))
                .put("colours", Keywords.of(styling.colouring()))
                .put("pointSize", styling.pointSize())
                .put("unit", display.unit() == null ? null : display.unit().symbol())
                .put("comparison", Keywords.of(display.comparison()))
                .put("wipe", display.wipe())
                .put("handles", display.handles())
                .put("stage", display.stage())
                .put("layout", Keywords.of(display.arrangement().kind()))
                .put("large", Keywords.of(display.arrangement().large()));
        json.put("gate", display.gate() == null ? null : display.gate().text());
        Staging staging = display.staging();
        json.put("clipping", staging.clipping()).put("stageZoom", staging.zoom());
        json.set("stagePan", WorkspaceFormat.toJson(staging.pan()));
        BackdropJson.write(json.putArray("pictures"), display.backdrops());
        ObjectNode guides = json.putObject("guides");
        Stream.of(Guide.values()).forEach(guide -> guides.put(Keywords.of(guide), display.shows(guide)));
    }

    static DisplaySettings read(JsonField json) {
        DisplaySettings defaults = DisplaySettings.DEFAULT;
        return new DisplaySettings(
                readStyling(json, defaults.styling()),
                json.get("comparison").orElse(defaults.comparison(), word -> word.asKeyword(Comparison.class)),
                json.get("wipe").orElse(defaults.wipe(), JsonField::asNumber),
                json.get("handles").orElse(defaults.handles(), JsonField::asBoolean),
                json.get("stage").nullableOrElse(defaults.stage(), JsonField::asNumber),
                StoredModel.readUnit(json.get("unit")),
                new Arrangement(
                        json.get("layout")
                                .orElse(defaults.arrangement().kind(), word -> word.asKeyword(Arrangement.Kind.class)),
                        json.get("large").orElse(defaults.arrangement().large(), word -> word.asKeyword(Pane.class))),
                json.get("guides").orElse(defaults.guides(), DisplayJson::readGuides),
                new Staging(
                        json.get("clipping").orElse(false, JsonField::asBoolean),
                        json.get("stageZoom").orElse(1.0, JsonField::asNumber),
                        json.get("stagePan").orElse(Vec3.ZERO, JsonField::asVector)),
                json.get("gate").nullableOrElse(null, text -> Gate.parse(text.asText())),
                json.get("pictures").orElse(Backdrops.NONE, BackdropJson::read));
    }

    private static Set<Guide> readGuides(JsonField json) {
        return Stream.of(Guide.values())
                .filter(guide ->
                        json.get(Keywords.of(guide)).orElse(DisplaySettings.DEFAULT.shows(guide), JsonField::asBoolean))
                .collect(Collectors.toSet());
    }

    private static Styling readStyling(JsonField json, Styling defaults) {
        return new Styling(
                json.get("styles").orElse(defaults.styles(), styles -> readStyles(styles, defaults)),
                json.get("dashed").orElse(defaults.dashed(), JsonField::asBoolean),
                json.get("crease").orElse(defaults.crease(), JsonField::asNumber),
                new Dimensioning(
                        json.get("dimensions").orElse(false, JsonField::asBoolean),
                        json.get("holeDimensions").orElse(false, JsonField::asBoolean),
                        json.get("precision").nullableOrElse(null, JsonField::asCount)),
                json.get("renderer").orElse(defaults.renderer(), word -> word.asKeyword(Backend.class)),
                json.get("colours").orElse(defaults.colouring(), word -> word.asKeyword(Colouring.class)),
                json.get("pointSize").orElse(defaults.pointSize(), JsonField::asNumber));
    }

    private static List<Style> readStyles(JsonField json, Styling defaults) {
        return Stream.of(Pane.values())
                .map(pane -> json.get(Keywords.of(pane)).orElse(defaults.of(pane), word -> word.asKeyword(Style.class)))
                .toList();
    }
}
