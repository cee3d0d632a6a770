package io.github.unhinge.export.sheet;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.export.drawing.PageSize;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing is made on, and which tables it has. The title block's text and the user's edits come with the scene.
 *
 * @param scale null for the largest standard one that fits
 * @param firstAngle whether views lie as in ISO's first angle, and not as in the third
 */
public record SheetOptions(
        Paper paper,
        boolean portrait,
        @Nullable DrawingScale scale,
        boolean firstAngle,
        boolean holeTable,
        boolean partsList) {
    /** The options that some settings hold. */
    public static SheetOptions of(DisplaySettings kept) {
        return new SheetOptions(
                kept.get(SheetSettings.PAPER),
                kept.get(SheetSettings.PORTRAIT),
                kept.get(SheetSettings.SCALE).orElse(null),
                kept.get(SheetSettings.FIRST_ANGLE),
                kept.get(SheetSettings.HOLE_TABLE),
                kept.get(SheetSettings.PARTS_LIST));
    }

    /** Replaces the default style with an engineering drawing's. A style that the user has chosen is kept. */
    public static RenderOptions conventional(RenderOptions renderOptions) {
        return renderOptions.styles().equals(RenderOptions.DEFAULT.styles())
                ? renderOptions
                        .withStyle(null, Style.OUTLINE)
                        .with(RenderOptions.DASHED, true)
                        .with(RenderOptions.OVERALL, true)
                : renderOptions;
    }

    /** The same for a model, which gets no overall sizes if it is a drawing with annotations of its own. */
    public static RenderOptions conventional(RenderOptions renderOptions, Assembly assembly) {
        boolean annotated =
                assembly.shownAtFirst().stream().anyMatch(each -> each.body().isAnnotation());
        RenderOptions drafted = conventional(renderOptions);
        return annotated ? drafted.with(RenderOptions.OVERALL, renderOptions.get(RenderOptions.OVERALL)) : drafted;
    }

    public PageSize size() {
        return new PageSize(paper, portrait);
    }
}
