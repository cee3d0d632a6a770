package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.testing.AnnotatedPin;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.RenderOptions;
import org.junit.jupiter.api.Test;

class SavedViewLayoutTest {
    private final Hand hand = new Hand(AnnotatedPin.full().step.read());

    private void run(String move) {
        hand.run(move);
        hand.settle();
    }

    @Test
    void theCamerasPaneFillsTheWindowWhileASavedViewIsShown() {
        run("pmi-view Sizes");
        assertThat(hand.panes.layout().panes()).containsExactly(Pane.PERSPECTIVE);
        run("pmi-view");
        assertThat(hand.panes.layout().panes()).hasSize(4);
    }

    @Test
    void panesThatTheUserBringsBackStayForTheNextSavedView() {
        run("pmi-view Sizes");
        hand.panes.toggleAlone(Pane.PERSPECTIVE);
        run("pmi-view Cut");
        assertThat(hand.panes.layout().panes()).hasSize(4);
    }

    @Test
    void aPaneThatTheUserEnlargedStaysSoAfterASavedView() {
        hand.panes.toggleAlone(Pane.PERSPECTIVE);
        run("pmi-view Sizes");
        run("pmi-view");
        assertThat(hand.panes.layout().panes()).containsExactly(Pane.PERSPECTIVE);
    }

    @Test
    void theCamerasPaneFillsTheWindowWhileAllAnnotationsAreShown() {
        hand.workbench.set(RenderOptions.PMI, true);
        hand.settle();
        assertThat(hand.panes.layout().panes()).containsExactly(Pane.PERSPECTIVE);
        hand.workbench.set(RenderOptions.PMI, false);
        hand.settle();
        assertThat(hand.panes.layout().panes()).hasSize(4);
    }
}
