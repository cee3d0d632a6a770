package io.github.unhinge.format;

import java.nio.file.Path;

/** Is told how a load is going, on the thread that loads. */
public interface LoadObserver {
    LoadObserver NONE = share -> {};

    /** Receives the fraction that has been read, which only rises, from 0 to 1. */
    void progress(double share);

    /** Is called just before each file is read: the model's own, and those that it refers to. */
    default void opening(Path file) {}
}
