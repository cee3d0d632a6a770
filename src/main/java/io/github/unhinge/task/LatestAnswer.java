package io.github.unhinge.task;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The answer to the latest of a series of questions, or its failure. The work runs on a queue, where a new question
 * replaces one that has not begun. Only the queue's result thread may use this.
 *
 * <p>A failure, also for lack of memory, is thrown on the result thread, whose handler shows it to the user. The next
 * question runs as usual. A run of failures of one class is thrown only once, since a question may come with every
 * movement of the mouse.
 */
public final class LatestAnswer<Q, A> {
    private final TaskQueue queue;
    private final BiConsumer<Q, A> onAnswer;
    private final Consumer<Q> onFailure;
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
    private @Nullable Q question;
    private @Nullable A answer;
    private boolean failed;
    private @Nullable Class<?> lastFailure;

    /** The listeners are told of all work that ends, even if a later question has been asked since. */
    public LatestAnswer(TaskQueue queue, BiConsumer<Q, A> onAnswer, Consumer<Q> onFailure) {
        this.queue = queue;
        this.onAnswer = onAnswer;
        this.onFailure = onFailure;
    }

    /** The listener is called after each answer and each failure. */
    public LatestAnswer(TaskQueue queue, Runnable onEnd) {
        this(queue, (asked, found) -> onEnd.run(), asked -> onEnd.run());
    }

    /** Starts the work, unless this is already the latest question. */
    public void ask(Q next, Supplier<A> work) {
        if (!next.equals(question)) {
            forget();
            question = next;
            if (waiting.getAndSet(() -> run(next, work)) == null) {
                queue.execute(
                        () -> Objects.requireNonNull(waiting.getAndSet(null)).run());
            }
        }
    }

    /** Drops the question and its answer, so that asking it again starts the work again. */
    public void forget() {
        question = null;
        answer = null;
        failed = false;
    }

    public @Nullable Q question() {
        return question;
    }

    /** Empty while it is being worked out, and if that has failed. */
    public Optional<A> get() {
        return Optional.ofNullable(answer);
    }

    public boolean hasFailed() {
        return failed;
    }

    public boolean isPending() {
        return question != null && answer == null && !failed;
    }

    private void run(Q asked, Supplier<A> work) {
        try {
            A found = work.get();
            queue.deliver(() -> succeed(asked, found));
        } catch (RuntimeException | Error failure) {
            queue.deliver(() -> {
                if (fail(asked, failure)) {
                    throw failure;
                }
            });
        }
    }

    private void succeed(Q asked, A found) {
        lastFailure = null;
        if (asked.equals(question)) {
            answer = found;
            failed = false;
        }
        onAnswer.accept(asked, found);
    }

    /** Returns whether the failure is news. */
    private boolean fail(Q asked, Throwable failure) {
        boolean repeated = failure.getClass().equals(lastFailure);
        lastFailure = failure.getClass();
        failed |= answer == null && asked.equals(question);
        onFailure.accept(asked);
        return !repeated;
    }
}
