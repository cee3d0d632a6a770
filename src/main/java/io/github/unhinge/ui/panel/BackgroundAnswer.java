package io.github.unhinge.ui.panel;

import io.github.unhinge.task.TaskQueue;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The answer to a form's latest question, which is worked out in the background. It is for the event thread. */
final class BackgroundAnswer<T> {
    private final TaskQueue queue;
    private final Runnable onAnswer;
    private @Nullable Object asked;
    private @Nullable T answer;

    BackgroundAnswer(TaskQueue queue, Runnable onAnswer) {
        this.queue = queue;
        this.onAnswer = onAnswer;
    }

    /** Starts the work if the question is not the last one. */
    void ask(Object question, Supplier<T> work) {
        if (!question.equals(asked)) {
            asked = question;
            answer = null;
            queue.submitLatest(work, found -> {
                if (question.equals(asked)) {
                    answer = found;
                    onAnswer.run();
                }
            });
        }
    }

    /** Empty while it is being worked out. */
    Optional<T> get() {
        return Optional.ofNullable(answer);
    }
}
