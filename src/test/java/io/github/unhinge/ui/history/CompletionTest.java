package io.github.unhinge.ui.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tu|tumble_
            ro|ro
            TUMBLE_-az|TUMBLE_-azimuthAngle_
            roll_5;_view_b|roll_5;_view_b
            roll_5;_view_ba|roll_5;_view_back_
            grab_-solver_sm|grab_-solver_small-angle_
            zoom_2_-a|zoom_2_-at_
            pane_top_tw|pane_top_twin_
            recall_f|recall_"From_
            recall_"from_a|recall_"From_above"_
            hide_"Lid"_w|hide_"Lid"_"Wheel_\\"A\\""_
            """)
    void tabFinishesAsMuchAsAllTheChoicesShare(String typed, String finished) {
        String text = typed.replace('_', ' ');
        Completion completion = Completion.of(text, List.of("From above", "From below"), List.of("Lid", "Wheel \"A\""));
        assertThat(text.substring(0, completion.start()) + completion.common()).isEqualTo(finished.replace('_', ' '));
    }

    @Test
    void noFlagIsOfferedTwiceOrWhereANumberBelongs() {
        assertThat(Completion.of("move -up 1 ", List.of(), List.of()).choices()).containsExactly("-right", "-forward");
        assertThat(Completion.of("move -up ", List.of(), List.of()).choices()).isEmpty();
    }
}
