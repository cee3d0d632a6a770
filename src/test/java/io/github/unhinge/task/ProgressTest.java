package io.github.unhinge.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final List<Double> reported = new ArrayList<>();
    private final Progress whole = new Progress(reported::add);

    @Test
    void aNestedStageCountsWithinItsParent() {
        whole.between(0.5, 1).between(0, 0.5).reach(0.5);
        assertThat(reported).containsExactly(0.625);
    }

    @Test
    void stagesThatAreLearntOnTheWayShareWhatIsLeft() {
        whole.ofRest(0.5).reach(1);
        whole.ofRest(0.5).reach(1);
        whole.ofRest(1).reach(1);
        assertThat(reported).containsExactly(0.5, 0.75, 1.0);
    }

    @Test
    void stepsOnManyCoresOnlyRiseAndStopAtTheEndOfTheirStage() {
        Progress steps = whole.between(0, 0.5).inSteps(1000);
        IntStream.range(0, 1200).parallel().forEach(i -> steps.step());
        assertThat(reported).isSorted().doesNotHaveDuplicates().endsWith(0.5);
    }

    @Test
    void cancellingReachesAStageOnAnotherThread() {
        Progress stage = whole.between(0, 0.5);
        Thread.currentThread().interrupt();
        CompletableFuture<Void> elsewhere = CompletableFuture.runAsync(() -> stage.reach(0.5));
        while (!elsewhere.isDone()) {
            Thread.onSpinWait();
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThatThrownBy(elsewhere::join).hasCauseInstanceOf(CancellationException.class);
        assertThat(reported).isEmpty();
    }
}
