package io.github.unhinge.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import org.junit.jupiter.api.Test;

class TaskQueueTest {
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final BlockingQueue<Runnable> results = new LinkedBlockingQueue<>();
    private final TaskQueue queue = new TaskQueue(work::add, results::add);
    private final List<Object> heard = new ArrayList<>();

    private void runAll() {
        while (!work.isEmpty() || !results.isEmpty()) {
            (work.isEmpty() ? results : work).remove().run();
        }
    }

    private <T> Task<T> follow(Task<T> task) {
        task.whenDone(() -> heard.add("end"), heard::add, failure -> heard.add(failure.getMessage()));
        return task;
    }

    @Test
    void aTaskThatThrowsAnErrorTellsOfItBeforeTheErrorIsThrown() {
        Task<String> task = queue.start("", progress -> {
            throw new OutOfMemoryError("full");
        });
        task.onAnyFailure(() -> heard.add("failed"));
        follow(task);
        assertThatThrownBy(this::runAll).hasMessage("full");
        assertThat(heard).containsExactly("end", "failed");
    }

    @Test
    void aCheckedExceptionIsAFailureAndAnUncheckedOneIsThrown() {
        follow(queue.start("", progress -> {
            throw new IOException("no such file");
        }));
        runAll();
        assertThat(heard).containsExactly("end", "no such file");

        follow(queue.start("", progress -> {
            throw new IllegalStateException("a bug");
        }));
        assertThatThrownBy(this::runAll).hasMessage("a bug");
    }

    @Test
    void aTaskThatIsCancelledAfterItsEndDeliversNothing() {
        Task<String> task = follow(queue.start("", progress -> "done"));
        work.remove().run();
        task.cancel();
        runAll();

        assertThat(heard).isEmpty();
    }

    @Test
    void cancellingInterruptsTheWork() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Task<String> task = follow(new TaskManager(results::add).concurrent().start("", progress -> {
            progress.reach(0.4);
            started.countDown();
            return new SynchronousQueue<String>().take();
        }));
        started.await();
        assertThat(task.fraction()).isEqualTo(0.4);

        task.cancel();
        results.take().run();
        assertThat(heard).isEmpty();
    }
}
