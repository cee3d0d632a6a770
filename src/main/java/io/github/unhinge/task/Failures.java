package io.github.unhinge.task;

import java.util.Optional;
import java.util.function.Supplier;

/** What is done about a failure that nobody foresaw: a bug, or a lack of memory. */
public final class Failures {
    private Failures() {}

    /** The end of a message about an {@link OutOfMemoryError}: how much memory Java has, and how to give it more. */
    public static String tooLargeForMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "too large for Java's " + megabytes + " MB of memory; give it more, as in java -Xmx"
                + (megabytes / 512 + 2) + "g -jar unhinge.jar";
    }

    /**
     * Does one of several independent steps. If it fails, the thread's handler shows that to the user and the result is
     * empty, so that the other steps can go on.
     */
    public static <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (RuntimeException | Error failure) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
            return Optional.empty();
        }
    }
}
