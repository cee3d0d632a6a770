package io.github.unhinge.format;

import java.nio.file.Path;

/** Follows a load, on the thread that does it. */
public interface LoadObserver {
    LoadObserver NONE = share -> {};

    /** Takes the share that has been read, from 0 to 1. It only rises. */
    void progress(double share);

    /** Hears of each file just before it is read: the model's own, and those that it refers to. */
    default void opening(Path file) {}
}
