package io.github.unhinge.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class EventTimerTest {
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final AtomicInteger ticks = new AtomicInteger();

    @Test
    void aTickThatFindsTheHeapFullIsTriedAgain() throws InterruptedException {
        AtomicInteger tries = new AtomicInteger();
        EventTimer timer = new EventTimer(
                event -> {
                    if (tries.incrementAndGet() < 3) {
                        throw new OutOfMemoryError("full");
                    }
                    events.add(event);
                },
                1,
                1,
                false,
                ticks::incrementAndGet);
        timer.start();
        events.take().run();
        assertThat(ticks).hasValue(1);
        assertThat(timer.isRunning()).isFalse();
    }

    @Test
    void aRepeatingTimerTicksUntilItIsStoppedAndThenDropsATickThatWaits() throws InterruptedException {
        EventTimer timer = new EventTimer(events::add, 1, 1, true, ticks::incrementAndGet);
        timer.start();
        events.take().run();
        events.take().run();
        Runnable waiting = events.take();
        timer.stop();
        waiting.run();
        assertThat(ticks).hasValue(2);
    }
}
