package io.github.unhinge.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PausablePoolTest {
    private final PausablePool pool = new PausablePool();
    private final AtomicInteger done = new AtomicInteger();

    private void work() {
        for (int i = 0; i < 100; i++) {
            PausablePool.checkpoint(i);
            done.incrementAndGet();
        }
    }

    @Test
    void aPauseHoldsThePoolsWorkAndNoOtherThread() {
        pool.pause(Duration.ofDays(1));
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        pool.execute(() -> {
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
        pool.pause(Duration.ofMillis(50));
        CompletableFuture.runAsync(this::work, pool).join();
        assertThat(done).hasValue(100);
    }
}
