package io.github.unhinge.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.Style;
import org.junit.jupiter.api.Test;

class FirstViewTest {
    private static Workspace open(Model model) {
        return new FirstView(new Viewport(960, 600), Style.SHADED).of(Models.open(model), model.up());
    }

    @Test
    void aFlatModelOpensWithItsOneUsefulViewLarge() {
        assertThat(open(Models.obj("v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2 3\n"))
                        .display()
                        .preset())
                .isEqualTo(new LayoutPreset(LayoutPreset.Kind.ONE_AND_THREE, Pane.FRONT));
        assertThat(open(Models.obj("v 0 5 0\nv 1 5 0\nv 0 5 1\nl 1 2 3\n"))
                        .display()
                        .preset()
                        .large())
                .isEqualTo(Pane.TOP);
        assertThat(open(Models.cube()).display().preset()).isEqualTo(LayoutPreset.FOUR);
    }

    @Test
    void aRoundModelIsFramedClearOfTheTitlesInTheChosenStyle() {
        Workspace workspace = open(Models.cube());
        Sphere round = workspace.assembly().bounds().sphere();
        PaneLayout layout = PaneLayout.even(new Viewport(960, 600), null);
        for (Pane pane : Pane.values()) {
            PaneView view = PaneView.of(pane, workspace.state(), round, layout);
            assertThat(view.camtrans()
                            .toPixel(round.centre()
                                    .plus(round.radius(), view.camera().frame().v()))
                            .y())
                    .isGreaterThan(PaneLayout.TITLE_HEIGHT);
        }
        assertThat(workspace.display().renderOptions().styles()).containsOnly(Style.SHADED);
    }
}
