package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Backdrops;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.Colouring;
import io.github.unhinge.view.DimensionOptions;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.FilmGate;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.ProjectionComparison;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.StageOptions;
import io.github.unhinge.view.Style;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The display settings as a JSON object. A key that is absent has its default. */
final class DisplayJson {
    private DisplayJson() {}

    static void write(ObjectNode json, DisplaySettings display) {
        RenderOptions renderOptions = display.renderOptions();
        ObjectNode styles = json.putObject("styles");
        for (Pane pane : Pane.values()) {
            styles.put(Keywords.of(pane), Keywords.of(renderOptions.of(pane)));
        }
        json.put("dashed", renderOptions.dashed())
                .put("crease", renderOptions.crease())
                .put("dimensions", renderOptions.overall())
                .put("holeDimensions", renderOptions.dimensionOptions().holes())
                .put("precision", renderOptions.dimensionOptions().decimals())
                .put("renderer", Keywords.of(renderOptions.renderer()))
                .put("colours", Keywords.of(renderOptions.colouring()))
                .put("pointSize", renderOptions.pointSize())
                .put("unit", display.unit() == null ? null : display.unit().symbol())
                .put("comparison", Keywords.of(display.comparison()))
                .put("wipe", display.wipe())
                .put("handles", display.handles())
                .put("stage", display.stage())
                .put("layout", Keywords.of(display.preset().kind()))
                .put("large", Keywords.of(display.preset().large()));
        json.put("gate", display.gate() == null ? null : display.gate().text());
        StageOptions stageOptions = display.stageOptions();
        json.put("clipping", stageOptions.clipping()).put("stageZoom", stageOptions.zoom());
        json.set("stagePan", WorkspaceFormat.toJson(stageOptions.pan()));
        BackdropJson.write(json.putArray("pictures"), display.backdrops());
        ObjectNode guides = json.putObject("guides");
        Stream.of(Guide.values()).forEach(guide -> guides.put(Keywords.of(guide), display.shows(guide)));
    }

    static DisplaySettings read(JsonField json) {
        DisplaySettings defaults = DisplaySettings.DEFAULT;
        return new DisplaySettings(
                readRenderOptions(json, defaults.renderOptions()),
                json.get("comparison")
                        .orElse(defaults.comparison(), word -> word.asKeyword(ProjectionComparison.class)),
                json.get("wipe").orElse(defaults.wipe(), JsonField::asNumber),
                json.get("handles").orElse(defaults.handles(), JsonField::asBoolean),
                json.get("stage").nullableOrElse(defaults.stage(), JsonField::asNumber),
                StoredModel.readUnit(json.get("unit")),
                new LayoutPreset(
                        json.get("layout")
                                .orElse(defaults.preset().kind(), word -> word.asKeyword(LayoutPreset.Kind.class)),
                        json.get("large").orElse(defaults.preset().large(), word -> word.asKeyword(Pane.class))),
                json.get("guides").orElse(defaults.guides(), DisplayJson::readGuides),
                new StageOptions(
                        json.get("clipping").orElse(false, JsonField::asBoolean),
                        json.get("stageZoom").orElse(1.0, JsonField::asNumber),
                        json.get("stagePan").orElse(Vec3.ZERO, JsonField::asVector)),
                json.get("gate").nullableOrElse(null, text -> FilmGate.parse(text.asText())),
                json.get("pictures").orElse(Backdrops.NONE, BackdropJson::read));
    }

    private static Set<Guide> readGuides(JsonField json) {
        return Stream.of(Guide.values())
                .filter(guide ->
                        json.get(Keywords.of(guide)).orElse(DisplaySettings.DEFAULT.shows(guide), JsonField::asBoolean))
                .collect(Collectors.toSet());
    }

    private static RenderOptions readRenderOptions(JsonField json, RenderOptions defaults) {
        return new RenderOptions(
                json.get("styles").orElse(defaults.styles(), styles -> readStyles(styles, defaults)),
                json.get("dashed").orElse(defaults.dashed(), JsonField::asBoolean),
                json.get("crease").orElse(defaults.crease(), JsonField::asNumber),
                new DimensionOptions(
                        json.get("dimensions").orElse(false, JsonField::asBoolean),
                        json.get("holeDimensions").orElse(false, JsonField::asBoolean),
                        json.get("precision").nullableOrElse(null, JsonField::asCount)),
                json.get("renderer").orElse(defaults.renderer(), word -> word.asKeyword(Backend.class)),
                json.get("colours").orElse(defaults.colouring(), word -> word.asKeyword(Colouring.class)),
                json.get("pointSize").orElse(defaults.pointSize(), JsonField::asNumber));
    }

    private static List<Style> readStyles(JsonField json, RenderOptions defaults) {
        return Stream.of(Pane.values())
                .map(pane -> json.get(Keywords.of(pane)).orElse(defaults.of(pane), word -> word.asKeyword(Style.class)))
                .toList();
    }
}
