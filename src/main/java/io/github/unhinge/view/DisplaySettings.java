package io.github.unhinge.view;

import static io.github.unhinge.view.setting.SettingType.BOOLEAN;
import static io.github.unhinge.view.setting.SettingType.NUMBER;
import static io.github.unhinge.view.setting.SettingType.VECTOR;
import static io.github.unhinge.view.setting.SettingType.keyword;
import static io.github.unhinge.view.setting.SettingType.text;

import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.view.setting.SettingTable;
import io.github.unhinge.view.setting.SettingValues;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that are kept with a workspace, and are not in its history. Those of the panes are declared here and in
 * {@link RenderOptions}; the values also hold those that exports declare, such as a drawing's title.
 */
public record DisplaySettings(SettingValues values) {

    private static final SettingTable TABLE = new SettingTable();

    /** The unit in which lengths are displayed; with none, the model's. */
    public static final Setting<Optional<Unit>> UNIT =
            TABLE.add("unit", keyword(Unit.class).optional(), Optional.empty());

    public static final Setting<ProjectionComparison> COMPARISON =
            TABLE.add("comparison", keyword(ProjectionComparison.class), ProjectionComparison.OFF);

    /** The position of the wipe, as a fraction of the pane's width. */
    public static final Setting<Double> WIPE =
            TABLE.add("wipe", NUMBER, 0.5, Setting.requiring(at -> at >= 0 && at <= 1, "the wipe must be from 0 to 1"));

    /** Whether the orthographic panes show the camera's handles, and highlight what it sees. */
    public static final Setting<Boolean> HANDLES = TABLE.add("handles", BOOLEAN, false);

    public static final Setting<Optional<FilmGate>> GATE =
            TABLE.add("gate", text(FilmGate::text, FilmGate::parse).optional(), Optional.empty());

    public static final Setting<Optional<FlightTimes>> VIEWS_TIMES = flightTimes("views");
    public static final Setting<Optional<FlightTimes>> HISTORY_TIMES = flightTimes("history");
    public static final Setting<Optional<FlightTimes>> DOLLY_ZOOM_TIMES = flightTimes("dollyZoom");

    private static final Setting<LayoutPreset.Kind> LAYOUT =
            TABLE.add("layout", keyword(LayoutPreset.Kind.class), LayoutPreset.FOUR.kind());
    private static final Setting<Pane> LARGE_PANE = TABLE.add("large", keyword(Pane.class), LayoutPreset.FOUR.large());
    private static final Setting<Optional<Double>> STAGE =
            TABLE.add("stage", NUMBER.optional(), Optional.empty(), stage -> stage.ifPresent(Stage::check));
    /** Whether the stages before the scaling frame the eye and the model, and let an automatic far plane lie outside. */
    public static final Setting<Boolean> CLOSE_STAGES = TABLE.add("closeStages", BOOLEAN, false);

    private static final Setting<Boolean> CLIPPING = TABLE.add("clipping", BOOLEAN, StageOptions.PLAIN.clipping());
    private static final Setting<Double> STAGE_ZOOM = TABLE.add("stageZoom", NUMBER, StageOptions.PLAIN.zoom());
    private static final Setting<Vec3> STAGE_PAN = TABLE.add("stagePan", VECTOR, StageOptions.PLAIN.pan());
    private static final Map<Guide, Setting<Boolean>> GUIDES = Stream.of(Guide.values())
            .collect(Collectors.toUnmodifiableMap(
                    guide -> guide,
                    guide -> TABLE.add(
                            "guides." + Keywords.of(guide), BOOLEAN, guide != Guide.HORIZON && guide != Guide.PATH)));

    /** The settings of the panes, in the order in which they are stored. */
    public static final List<Setting<?>> ALL = Stream.concat(RenderOptions.TABLE.all().stream(), TABLE.all().stream())
            .toList();

    public static final DisplaySettings DEFAULT = new DisplaySettings(SettingValues.DEFAULTS);

    public DisplaySettings {
        // This refuses a zoom or a pan that is out of range.
        stageOptionsOf(values);
    }

    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    public <T> DisplaySettings with(Setting<T> setting, T value) {
        return new DisplaySettings(values.with(setting, value));
    }

    /** See {@link SettingValues#merge}. */
    public DisplaySettings merge(DisplaySettings base, DisplaySettings other) {
        return new DisplaySettings(values.merge(base.values, other.values));
    }

    public RenderOptions renderOptions() {
        return new RenderOptions(SettingValues.DEFAULTS.with(RenderOptions.TABLE.all(), values));
    }

    public DisplaySettings withRenderOptions(RenderOptions changed) {
        return new DisplaySettings(values.with(RenderOptions.TABLE.all(), changed.values()));
    }

    /** The stage of the pipeline that the orthographic panes show, or null for the plain world. */
    public @Nullable Double stage() {
        return get(STAGE).orElse(null);
    }

    /** Leaving the pipeline resets its options. */
    public DisplaySettings withStage(@Nullable Double stage) {
        return with(STAGE, Optional.ofNullable(stage))
                .with(CLOSE_STAGES, stage != null && get(CLOSE_STAGES))
                .withStageOptions(stage == null ? StageOptions.PLAIN : stageOptions());
    }

    public StageOptions stageOptions() {
        return stageOptionsOf(values);
    }

    public DisplaySettings withStageOptions(StageOptions options) {
        return with(CLIPPING, options.clipping())
                .with(STAGE_ZOOM, options.zoom())
                .with(STAGE_PAN, options.pan());
    }

    public LayoutPreset preset() {
        return new LayoutPreset(get(LAYOUT), get(LARGE_PANE));
    }

    public DisplaySettings withPreset(LayoutPreset preset) {
        return with(LAYOUT, preset.kind()).with(LARGE_PANE, preset.large());
    }

    public boolean shows(Guide guide) {
        return get(settingOf(guide));
    }

    public DisplaySettings with(Guide guide, boolean shown) {
        return with(settingOf(guide), shown);
    }

    public Units unitsOf(Document document) {
        return new Units(document.unit(), get(UNIT).orElse(null))
                .withDecimals(get(RenderOptions.DECIMALS).orElse(null));
    }

    /** The style and the unit alone, with no guides, for a picture that is handed on. */
    public DisplaySettings forReport() {
        return DEFAULT.withRenderOptions(renderOptions())
                .with(UNIT, get(UNIT))
                .with(Guide.CAMERA, false)
                .with(Guide.PIVOT, false)
                .with(Guide.GRID, false);
    }

    private static Setting<Optional<FlightTimes>> flightTimes(String flight) {
        return TABLE.add(
                "flightTimes." + flight,
                text(FlightTimes::text, FlightTimes::parse).optional(),
                Optional.empty());
    }

    private static Setting<Boolean> settingOf(Guide guide) {
        return Objects.requireNonNull(GUIDES.get(guide));
    }

    private static StageOptions stageOptionsOf(SettingValues values) {
        return new StageOptions(values.get(CLIPPING), values.get(STAGE_ZOOM), values.get(STAGE_PAN));
    }
}
