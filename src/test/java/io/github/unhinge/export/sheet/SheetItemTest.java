package io.github.unhinge.export.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.drawing.PageSize;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.move.sheet.MoveSheetItem;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.workspace.Workspace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetItemTest {
    private static SheetItem itemAfter(String id, String moves) throws ScaleException {
        Workspace workspace = Models.workspace(Models.box(Vec3.ZERO, new Vec3(60, 30, 40)), moves);
        Scene scene = new Scene(
                workspace.inspector(),
                workspace.state(),
                DisplaySettings.DEFAULT,
                PaneLayout.even(Randoms.PANE, null),
                Theme.LIGHT.palette());
        return new DrawingRenderer()
                        .draw(scene, new SheetOptions(Paper.A4, false, null, false, false, false), Progress.UNWATCHED)
                        .sheets()
                        .get(0)
                        .items()
                        .stream()
                        .filter(item -> item.id().equals(id))
                        .findFirst()
                        .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"front", "right", "iso"})
    void aViewThatTheFrameHasStoppedComesBackAsFarAsItIsDragged(String view) throws ScaleException {
        SheetItem stopped = itemAfter(view, "sheet-move " + view + " -at 900 100");
        assertThat(stopped.travel().limited(new Pixel(50, 0)).x()).isCloseTo(0, within(1e-9));

        SheetItem returned = itemAfter(
                view,
                new MoveSheetItem(view, stopped.travel().after(new Pixel(-5 * PageSize.PIXELS_PER_MM, 0))).text());

        assertThat(stopped.hit().getBounds2D().getX()
                        - returned.hit().getBounds2D().getX())
                .isCloseTo(5 * PageSize.PIXELS_PER_MM, within(0.1 * PageSize.PIXELS_PER_MM));
    }
}
