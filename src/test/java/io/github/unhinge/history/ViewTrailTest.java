package io.github.unhinge.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.testing.Models;
import io.github.unhinge.view.ViewState;
import org.junit.jupiter.api.Test;

class ViewTrailTest {
    private static ViewState after(String moves) {
        return Models.workspace(Models.cube(), moves).state();
    }

    @Test
    void aStepBackLeavesWhatIsCutAndMeasuredAndWhatThePanesShow() {
        String work = "section x; measure distance 0 0 0 1 1 1; pane top bottom";
        assertThat(after("view top; zoom 2; " + work + "; previous-view")).isEqualTo(after("view top; " + work));
    }

    @Test
    void repeatsGoFurtherAndNextComesBack() {
        String three = "view top; view left; view back; ";
        assertThat(after(three + "previous-view; previous-view")).isEqualTo(after("view top"));
        assertThat(after(three + "previous-view 3; next-view 2")).isEqualTo(after("view top; view left"));
        assertThat(after(three + "previous-view 99")).isEqualTo(after(""));
    }

    @Test
    void aStepIsUndoneLikeAnyMove() {
        assertThat(after("view top; view left; previous-view; undo")).isEqualTo(after("view top; view left"));
    }

    @Test
    void aNewViewAfterAStepBackDropsThoseAfterIt() {
        assertThat(after("view top; view left; previous-view; zoom 2; previous-view"))
                .isEqualTo(after("view top"));
        assertThat(after("view top; view left; previous-view; zoom 2; next-view"))
                .isEqualTo(after("view top; zoom 2"));
    }
}
