package io.github.unhinge.cli.option;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.animation.AnimationFrames;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.export.dxf.FlatFace;
import io.github.unhinge.export.dxf.Profile;
import io.github.unhinge.export.dxf.Profiles;
import io.github.unhinge.export.sheet.SheetOptions;
import io.github.unhinge.export.sheet.TitleText;
import io.github.unhinge.move.sheet.SetTitleField;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.sheet.TitleField;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code render} that belong to one kind of output. */
public final class ExportOptions {
    private static final int MAX_MAGNIFICATION = 16;

    @Option(
            names = "--magnify",
            paramLabel = "FACTOR",
            description = "PNG, GIF: enlarges lines and text, from 1 to 16 times.")
    private double magnify = 1;

    @Option(names = "--paper", paramLabel = "a4|a3|letter", description = "SVG, PDF: the paper size. By default, a4.")
    private @Nullable Paper paper;

    @Option(names = "--portrait", description = "SVG, PDF: uses portrait orientation.")
    private @Nullable Boolean portrait;

    @Option(
            names = "--scale",
            paramLabel = "A:B",
            description = "SVG, PDF: the drawing's scale, such as 1:1. By default, the largest standard scale"
                    + " that fits.")
    private @Nullable DrawingScale scale;

    @Option(names = "--first-angle", description = "SVG, PDF: uses first-angle projection. The default is third angle.")
    private @Nullable Boolean firstAngle;

    @Option(
            names = "--hole-table",
            description = "SVG, PDF: lists the holes with their positions, as --auto-dimension does.")
    private @Nullable Boolean holeTable;

    @Option(names = "--parts-list", description = "SVG, PDF: lists the parts, with balloons in an exploded view.")
    private @Nullable Boolean partsList;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "SVG, PDF: the title, for the title block. By default, the model's name.")
    private @Nullable String title;

    @Option(names = "--material", paramLabel = "TEXT", description = "SVG, PDF: fills this field of the title block.")
    private @Nullable String material;

    @Option(names = "--revision", paramLabel = "TEXT", description = "SVG, PDF: fills this field of the title block.")
    private @Nullable String revision;

    @Option(names = "--date", paramLabel = "TEXT", description = "SVG, PDF: fills this field of the title block.")
    private @Nullable String date;

    @Option(
            names = "--number",
            paramLabel = "TEXT",
            description = "SVG, PDF: the drawing's number, for the title block.")
    private @Nullable String number;

    @Option(
            names = "--author",
            paramLabel = "TEXT",
            description = "SVG, PDF: who made the drawing, for the title block.")
    private @Nullable String author;

    @Option(
            names = "--general-tolerance",
            paramLabel = "TEXT",
            description = "SVG, PDF: the general tolerance, such as ISO 2768-m, for the title block.")
    private @Nullable String generalTolerance;

    @Option(names = "--sheet-note", paramLabel = "TEXT", description = "SVG, PDF: a note for the title block.")
    private @Nullable String note;

    @Option(
            names = "--face",
            paramLabel = "X,Y,Z",
            description = "DXF: the true shape of the flat face that is nearest to this point, seen from outside.")
    private @Nullable Vec3 face;

    /** Refuses a number that is out of range as a wrong call, before any file is read. */
    public void validate(CommandLine command) {
        if (magnify < 1 || magnify > MAX_MAGNIFICATION) {
            throw new ParameterException(command, "--magnify must be from 1 to " + MAX_MAGNIFICATION);
        }
    }

    /** Device pixels per logical pixel, limited so that the picture is at least one logical pixel. */
    public double magnification(Viewport size) {
        return Math.min(magnify, Math.min(size.width(), size.height()));
    }

    /** Changes the paper and the title block as far as they were given, and leaves the rest as a workspace has them. */
    public void applyTo(Workspace workspace) {
        SettingOverrides overrides = new SettingOverrides(workspace.display())
                .set(SheetSettings.PAPER, paper)
                .set(SheetSettings.PORTRAIT, portrait);
        for (Map.Entry<TitleField, Setting<String>> field : TitleText.SETTINGS.entrySet()) {
            String text = textOf(field.getKey());
            overrides = overrides.set(field.getValue(), text);
            if (text != null) {
                // What was typed into the sheet would otherwise be printed in its place.
                workspace.runIfItChanges(new SetTitleField(field.getKey(), null));
            }
        }
        workspace.setDisplay(overrides.display());
    }

    private @Nullable String textOf(TitleField field) {
        return switch (field) {
            case TITLE -> title;
            case NUMBER -> number;
            case AUTHOR -> author;
            case MATERIAL -> material;
            case REVISION -> revision;
            case DATE -> date;
            case GENERAL_TOLERANCE -> generalTolerance;
            case NOTE -> note;
            case APPROVER, OWNER -> null;
        };
    }

    public void write(Scene scene, Supplier<AnimationFrames> frames, Path output, FileType type, Consumer<String> warn)
            throws ExportException {
        Export export = new Export(output, Progress.UNWATCHED);
        switch (type) {
            case PNG -> export.picture(scene);
            case SVG, PDF -> export.drawing(withCallouts(scene), sheetOf(scene.display()));
            case DXF -> export.profile(() -> profileOf(scene), scene);
            case GIF -> export.animation(frames);
        }
        export.warnings().forEach(warn);
    }

    /** These options hold for one call. Where they are not given, what was chosen in the window holds. */
    private SheetOptions sheetOf(DisplaySettings kept) {
        return SheetOptions.of(new SettingOverrides(kept)
                .setIf(scale != null, SheetSettings.SCALE, Optional.ofNullable(scale))
                .set(SheetSettings.FIRST_ANGLE, firstAngle)
                .set(SheetSettings.HOLE_TABLE, holeTable)
                .setIf(kept.get(RenderOptions.HOLES), SheetSettings.HOLE_TABLE, true)
                .set(SheetSettings.PARTS_LIST, partsList)
                .display());
    }

    private static Scene withCallouts(Scene scene) {
        DisplaySettings display = scene.display();
        return display.get(SheetSettings.CALLOUTS) ? scene.withDisplay(display.with(RenderOptions.HOLES, true)) : scene;
    }

    private Profile profileOf(Scene scene) {
        return face == null
                ? Profiles.of(scene)
                : FlatFace.nearest(scene.visibleGeometry().instances(), face)
                        .profile(scene.inspector().features());
    }
}
