package io.github.unhinge.workspace;

import io.github.unhinge.document.Model;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.io.FileNames;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a model, and tells when its file, or one that it refers to, has changed since.  */
public final class ModelWatch {
    /** How often to ask {@link #hasChanged}. */
    public static final long POLL_MILLIS = 200;

    /** The key tells a file that was renamed into place from the one that it replaced. */
    private record Stamp(long size, FileTime time, @Nullable Object key) {}

    private final Path file;
    private volatile Map<Path, Optional<Stamp>> whenRead = Map.of();
    private volatile Map<Path, Optional<Stamp>> whenAsked = Map.of();
    private volatile boolean endedWithLineBreak;

    public ModelWatch(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }

    public Model read(LoadObserver observer) throws ModelException {
        Model model = readAndStamp(observer);
        endedWithLineBreak = endsWithLineBreak();
        return model;
    }

    /** True once the files differ from those last read, and have stood still since the last call. */
    public boolean hasChanged() {
        Map<Path, Optional<Stamp>> before = whenAsked;
        whenAsked = whenRead.keySet().stream().collect(Collectors.toMap(path -> path, ModelWatch::stamp));
        return !whenAsked.equals(whenRead) && whenAsked.equals(before);
    }

    /** Reads the model again, and refuses one that looks half written beside the one that it would replace. */
    public Model readWhole(Model last, LoadObserver observer) throws ModelException {
        Model model = readAndStamp(observer).assuming(last.unit());
        if (model.damaged() && !last.damaged()) {
            throw new ModelException(
                    FileNames.text(file), model.warnings().get(0).split("; the model is shown", 2)[0]);
        }
        // Every other format says where it ends.
        if (model.format().equals("obj")) {
            boolean lostFaces = model.mesh().edgeCount() == 0 && last.mesh().edgeCount() > 0;
            boolean ends = endsWithLineBreak();
            if (lostFaces || (endedWithLineBreak && !ends)) {
                throw new ModelException(FileNames.text(file), "the file looks half written");
            }
            endedWithLineBreak = ends;
        }
        return model;
    }

    private Model readAndStamp(LoadObserver observer) throws ModelException {
        whenRead = new ConcurrentHashMap<>();
        return ModelFile.read(file, new LoadObserver() {
            @Override
            public void progress(double share) {
                observer.progress(share);
            }

            @Override
            public void opening(Path opened) {
                whenRead.putIfAbsent(opened, stamp(opened));
            }
        });
    }

    private boolean endsWithLineBreak() {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            ByteBuffer last = ByteBuffer.allocate(1);
            channel.position(Math.max(0, channel.size() - 1)).read(last);
            return last.get(0) == '\n' || last.get(0) == '\r';
        } catch (IOException gone) {
            return false;
        }
    }

    private static Optional<Stamp> stamp(Path path) {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(new Stamp(now.size(), now.lastModifiedTime(), now.fileKey()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
