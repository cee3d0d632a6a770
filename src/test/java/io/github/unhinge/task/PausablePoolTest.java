package io.github.unhinge.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PausablePoolTest {
    private final PausablePool chores = new PausablePool();
    private final AtomicInteger done = new AtomicInteger();

    private void work() {
        new Strips().over(100, (from, to) -> done.addAndGet(to - from));
    }

    @Test
    void aPauseHoldsAChoreAndNoOtherThread() {
        chores.pause(Duration.ofDays(1));
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        chores.execute(() -> {
            worker.complete(Thread.currentThread());
            work();
        });
        while (worker.join().getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        assertThat(done).hasValue(0);
        work();
        assertThat(done).hasValue(100);
    }

    @Test
    void aPauseRunsOutByItself() {
        chores.pause(Duration.ofMillis(50));
        CompletableFuture.runAsync(this::work, chores).join();
        assertThat(done).hasValue(100);
    }
}
