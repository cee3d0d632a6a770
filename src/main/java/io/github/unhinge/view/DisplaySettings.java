package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that change how a state is shown. They are kept with a workspace, and are not in its history.
 *
 * @param wipe the position of the wipe, as a fraction of the pane's width
 * @param handles whether the orthographic panes show the camera's handles, and highlight what it sees
 * @param stage the stage of the pipeline that the orthographic panes show, or null for the plain world
 * @param unit the unit in which lengths are displayed, or null for the model's
 * @param guides the guides that are shown
 */
public record DisplaySettings(
        RenderOptions renderOptions,
        ProjectionComparison comparison,
        double wipe,
        boolean handles,
        @Nullable Double stage,
        @Nullable Unit unit,
        LayoutPreset preset,
        Set<Guide> guides,
        StageOptions stageOptions,
        @Nullable FilmGate gate,
        Backdrops backdrops) {
    public static final DisplaySettings DEFAULT = new DisplaySettings(
            RenderOptions.DEFAULT,
            ProjectionComparison.OFF,
            0.5,
            false,
            null,
            null,
            LayoutPreset.FOUR,
            Set.of(Guide.CAMERA, Guide.GRID, Guide.PIVOT),
            StageOptions.PLAIN,
            null,
            Backdrops.NONE);

    public DisplaySettings {
        guides = Set.copyOf(guides);
        if (!(wipe >= 0 && wipe <= 1)) {
            throw new RefusedException("the wipe must be from 0 to 1");
        }
        if (stage != null) {
            Stage.check(stage);
        }
    }

    public DisplaySettings withRenderOptions(RenderOptions changed) {
        return new DisplaySettings(
                changed, comparison, wipe, handles, stage, unit, preset, guides, stageOptions, gate, backdrops);
    }

    public DisplaySettings withComparison(ProjectionComparison changed) {
        return new DisplaySettings(
                renderOptions, changed, wipe, handles, stage, unit, preset, guides, stageOptions, gate, backdrops);
    }

    public DisplaySettings withWipe(double fraction) {
        return new DisplaySettings(
                renderOptions,
                comparison,
                fraction,
                handles,
                stage,
                unit,
                preset,
                guides,
                stageOptions,
                gate,
                backdrops);
    }

    public DisplaySettings withHandles(boolean on) {
        return new DisplaySettings(
                renderOptions, comparison, wipe, on, stage, unit, preset, guides, stageOptions, gate, backdrops);
    }

    public DisplaySettings withStage(@Nullable Double changed) {
        return new DisplaySettings(
                renderOptions,
                comparison,
                wipe,
                handles,
                changed,
                unit,
                preset,
                guides,
                changed == null ? StageOptions.PLAIN : stageOptions,
                gate,
                backdrops);
    }

    public DisplaySettings withUnit(@Nullable Unit changed) {
        return new DisplaySettings(
                renderOptions,
                comparison,
                wipe,
                handles,
                stage,
                changed,
                preset,
                guides,
                stageOptions,
                gate,
                backdrops);
    }

    public DisplaySettings withPreset(LayoutPreset changed) {
        return new DisplaySettings(
                renderOptions, comparison, wipe, handles, stage, unit, changed, guides, stageOptions, gate, backdrops);
    }

    public DisplaySettings withStageOptions(StageOptions changed) {
        return new DisplaySettings(
                renderOptions, comparison, wipe, handles, stage, unit, preset, guides, changed, gate, backdrops);
    }

    public DisplaySettings withGate(@Nullable FilmGate changed) {
        return new DisplaySettings(
                renderOptions,
                comparison,
                wipe,
                handles,
                stage,
                unit,
                preset,
                guides,
                stageOptions,
                changed,
                backdrops);
    }

    public DisplaySettings withBackdrops(Backdrops changed) {
        return new DisplaySettings(
                renderOptions, comparison, wipe, handles, stage, unit, preset, guides, stageOptions, gate, changed);
    }

    public DisplaySettings with(Guide guide, boolean shown) {
        Set<Guide> changed = Stream.of(Guide.values())
                .filter(each -> each == guide ? shown : shows(each))
                .collect(Collectors.toSet());
        return new DisplaySettings(
                renderOptions, comparison, wipe, handles, stage, unit, preset, changed, stageOptions, gate, backdrops);
    }

    public boolean shows(Guide guide) {
        return guides.contains(guide);
    }

    public Units unitsOf(Document document) {
        return new Units(document.unit(), unit)
                .withDecimals(renderOptions.dimensionOptions().decimals());
    }
}
