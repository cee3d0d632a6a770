package io.github.unhinge.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.style.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FirstViewTest {
    private static DisplaySettings displayOf(Model model) {
        return new FirstView(Randoms.PANE, Style.WIRE)
                .of(Models.open(model), UpAxis.Y)
                .display();
    }

    @ParameterizedTest
    @EnumSource(names = {"CAMERA", "PIVOT"})
    void aDrawingOpensWithNoCameraAcrossIt(Guide guide) {
        assertThat(displayOf(Models.obj("v 0 0 0\nv 4 0 0\nv 0 3 0\nl 1 2 3\n")).shows(guide))
                .isFalse();
        assertThat(displayOf(Models.cube()).shows(guide)).isTrue();
    }

    @Test
    void aDrawingFillsTheWidthOfItsPane() {
        Viewport whole = new Viewport(960, 600);
        Workspace workspace = new FirstView(whole, Style.WIRE)
                .of(Models.open(Models.obj("v 0 0 0\nv 30 0 0\nv 30 20 0\nv 0 20 0\nl 1 2 3 4 1\n")), UpAxis.Z);
        Viewport pane = PaneLayout.even(whole, null)
                .withPreset(workspace.display().preset())
                .size(Pane.TOP);
        assertThat(30 / (workspace.state().ortho().span() * pane.aspect())).isBetween(0.85, 0.95);
    }
}
