package io.github.unhinge.workspace.source;

import io.github.unhinge.io.FileStamp;
import io.github.unhinge.io.OutputFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Tells by polling whether any of a set of files has changed. Any thread may use it. */
public final class FileWatcher {
    /** How often to call {@link #hasChanged}. */
    public static final long POLL_MILLIS = 200;

    private final Map<Path, Optional<FileStamp>> baseline = new ConcurrentHashMap<>();
    private volatile Map<Path, Optional<FileStamp>> lastPoll = Map.of();

    FileWatcher() {}

    /** Watches a file for changes from how it is now. One that is missing changes by appearing. */
    void watch(Path file) {
        baseline.putIfAbsent(file, FileStamp.of(file));
    }

    /** Takes a watched file as it now is, after a change that left the model in it the same. */
    public void accept(Path file) {
        baseline.replaceAll((watched, old) -> OutputFiles.isSameFile(watched, file) ? FileStamp.of(file) : old);
    }

    void clear() {
        baseline.clear();
    }

    /** Whether a file has changed, and all have stood still since the last call, so that their writer seems done. */
    public boolean hasChanged() {
        Map<Path, Optional<FileStamp>> before = lastPoll;
        Map<Path, Optional<FileStamp>> now =
                baseline.keySet().stream().collect(Collectors.toMap(file -> file, FileStamp::of));
        lastPoll = now;
        return !now.equals(baseline) && now.equals(before);
    }
}
