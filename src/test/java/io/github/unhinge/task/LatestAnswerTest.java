package io.github.unhinge.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatestAnswerTest {
    private final Deque<Runnable> work = new ArrayDeque<>();
    private final Deque<Runnable> results = new ArrayDeque<>();
    private final TaskQueue queue = new TaskQueue(work::add, results::add);
    private final List<String> heard = new ArrayList<>();
    private final LatestAnswer<Integer, String> latest = new LatestAnswer<>(
            queue, (question, answer) -> heard.add(answer), question -> heard.add("failed " + question));

    private void runAll() {
        while (!work.isEmpty() || !results.isEmpty()) {
            (work.isEmpty() ? results : work).remove().run();
        }
    }

    private static String runOutOfMemory() {
        throw new OutOfMemoryError("full");
    }

    @Test
    void aNewQuestionReplacesOnlyItsOwnWorkThatHasNotBegun() {
        latest.ask(1, () -> "dropped");
        queue.submit(() -> "kept", heard::add);
        latest.ask(2, () -> "latest");
        runAll();
        latest.ask(2, () -> "asked before");
        latest.ask(3, () -> "later");
        runAll();
        assertThat(heard).containsExactly("latest", "kept", "later");
    }

    @Test
    void theAnswerToAnEarlierQuestionIsNotTakenForTheLatest() {
        latest.ask(1, () -> "old");
        work.remove().run();
        latest.ask(2, () -> "new");
        results.remove().run();
        assertThat(latest.get()).isEmpty();
        assertThat(latest.isPending()).isTrue();
        runAll();
        assertThat(latest.get()).contains("new");
    }

    @Test
    void aFailureIsThrownAndTheNextQuestionIsAnswered() {
        latest.ask(1, LatestAnswerTest::runOutOfMemory);
        assertThatThrownBy(this::runAll).hasMessage("full");
        assertThat(latest.hasFailed()).isTrue();
        assertThat(latest.isPending()).isFalse();
        latest.ask(1, () -> "tried again");
        runAll();
        latest.ask(2, () -> "next");
        runAll();
        assertThat(heard).containsExactly("failed 1", "next");
        assertThat(latest.hasFailed()).isFalse();
    }

    @Test
    void aRunOfLikeFailuresIsThrownOnce() {
        latest.ask(1, LatestAnswerTest::runOutOfMemory);
        assertThatThrownBy(this::runAll).hasMessage("full");
        latest.ask(2, LatestAnswerTest::runOutOfMemory);
        runAll();
        latest.ask(3, () -> "fine");
        runAll();
        latest.ask(4, LatestAnswerTest::runOutOfMemory);
        assertThatThrownBy(this::runAll).hasMessage("full");
        assertThat(heard).containsExactly("failed 1", "failed 2", "fine", "failed 4");
    }
}
