package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.diff.DiffAnalysis;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.ui.state.StudyState;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import org.junit.jupiter.api.Test;

class SideBySideTest {
    private final Hand hand = new Hand(Models.cube());
    private final StudyState studies = hand.toolbox.studies();

    private void compareSideBySide() {
        StudyRequest request = new StudyRequest(new DiffAnalysis(
                        Document.of(Models.box(new Vec3(-1, -1, -1), new Vec3(1, 0.5, 1))), true)
                .analysis());
        Study study = request.analysis()
                .run(hand.workbench.workspace().inspector(), request.values(), UpAxis.Y, Progress.UNWATCHED)
                .study();
        studies.ask(request);
        studies.setResult(study);
        studies.show(study.looks().stream()
                .filter(look -> look instanceof Study.Depiction.Beside beside && !beside.wipes())
                .findFirst()
                .orElseThrow());
        hand.settle();
    }

    @Test
    void bothPanesShowTheWholeModelAndNothingThatIsSavedChanges() {
        hand.run("pane side back");
        PaneLayout dragged = hand.panes.layout().withSplit(0.3, 0.6);
        hand.panes.setLayout(dragged);
        WorkspaceSnapshot before = hand.workbench.workspace().snapshot();

        compareSideBySide();
        assertThat(hand.panes.layout().panes()).hasSize(2).allSatisfy(pane -> {
            PaneView view = hand.panes.view(pane);
            assertThat(view.isCamera()).isTrue();
            assertThat(hand.workbench.assembly().bounds().box().corners())
                    .allMatch(corner -> Clipper.contains(view.camtrans().toClip(corner)));
        });
        assertThat(hand.workbench.workspace().snapshot()).isEqualTo(before);

        studies.ask(null);
        assertThat(hand.panes.layout()).isEqualTo(dragged);
        assertThat(hand.workbench.workspace().snapshot()).isEqualTo(before);
    }

    @Test
    void bothPanesHaveOneScaleWhereverTheDividerIs() {
        compareSideBySide();
        hand.panes.setLayout(hand.panes.layout().withSplit(0.3, 0.5));

        assertThat(hand.panes.view(Pane.SIDE).pixelLength())
                .isEqualTo(hand.panes.view(Pane.PERSPECTIVE).pixelLength());
    }

    @Test
    void choosingALayoutEndsIt() {
        compareSideBySide();
        hand.panes.arrange(LayoutPreset.FOUR);

        assertThat(hand.panes.layout()).isEqualTo(Hand.LAYOUT);
        assertThat(studies.shown().showsOtherIn(Pane.PERSPECTIVE)).isFalse();
    }
}
