package io.github.unhinge.workspace.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells by polling whether any of a set of files has changed. Any thread may use it. */
public final class FileWatcher {
    /** How often to call {@link #hasChanged}. */
    public static final long POLL_MILLIS = 200;

    /** The file key tells a file that was renamed into place from the one that it replaced. */
    private record Stamp(long size, FileTime time, @Nullable Object fileKey) {}

    private final Map<Path, Optional<Stamp>> baseline = new ConcurrentHashMap<>();
    private volatile Map<Path, Optional<Stamp>> lastPoll = Map.of();

    FileWatcher() {}

    /** Watches a file for changes from how it is now. One that is missing changes by appearing. */
    void watch(Path file) {
        baseline.putIfAbsent(file, stamp(file));
    }

    void clear() {
        baseline.clear();
    }

    /** Whether a file has changed, and all have stood still since the last call, so that their writer seems done. */
    public boolean hasChanged() {
        Map<Path, Optional<Stamp>> before = lastPoll;
        Map<Path, Optional<Stamp>> now =
                baseline.keySet().stream().collect(Collectors.toMap(file -> file, FileWatcher::stamp));
        lastPoll = now;
        return !now.equals(baseline) && now.equals(before);
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(now.size(), now.lastModifiedTime(), now.fileKey()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
