package io.github.unhinge.workspace.source;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.format.reader.PreviewRequest;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.task.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Loads one model file, as often as asked, and keeps track of the files that the model is made of. */
public final class ModelLoader {
    private final Path file;
    private final TessellationQuality quality;
    private final ImportScope scope;
    private final FileWatcher watcher = new FileWatcher();
    private final Set<Path> filesRead = ConcurrentHashMap.newKeySet();
    private volatile boolean endedWithLineBreak;

    public ModelLoader(Path file, TessellationQuality quality) {
        this(file, quality, ImportScope.WHOLE);
    }

    ModelLoader(Path file, TessellationQuality quality, ImportScope scope) {
        this.quality = quality;
        this.scope = scope;
        this.file = file;
    }

    public Path file() {
        return file;
    }

    /** Every file that a load has read: the model's own, and those that it refers to, such as a glTF's buffers. */
    public Set<Path> filesRead() {
        return Set.copyOf(filesRead);
    }

    /** Watches the files of the last load, as they were just before it read them. */
    public FileWatcher watcher() {
        return watcher;
    }

    public Model load(Progress progress) throws ModelException {
        return load(progress, PreviewRequest.NONE);
    }

    Model load(Progress progress, PreviewRequest preview) throws ModelException {
        Model model = read(progress, preview);
        endedWithLineBreak = endsWithLineBreak();
        return model;
    }

    /** Loads the model again, but refuses it if it looks half written when compared with the last good version. */
    public Model reloadIfComplete(Model last, Progress progress) throws ModelException {
        Model model = read(progress, PreviewRequest.NONE);
        if (model.fault() != null && !last.damaged()) {
            throw new ModelException(FileNames.text(file), model.fault());
        }
        // OBJ has neither counts nor an end marker, so its reader cannot tell that a file is cut off.
        if (model.format().equals("obj")) {
            boolean lostFaces = !model.hasEdges() && last.hasEdges();
            boolean ends = endsWithLineBreak();
            if (lostFaces || (endedWithLineBreak && !ends)) {
                throw new ModelException(FileNames.text(file), "the file seems to be only partly written");
            }
            endedWithLineBreak = ends;
        }
        return model;
    }

    private Model read(Progress progress, PreviewRequest preview) throws ModelException {
        watcher.clear();
        Consumer<Path> onOpen = opened -> {
            filesRead.add(opened);
            watcher.watch(opened);
        };
        return ModelFile.read(file, quality, scope, progress, onOpen, preview);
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
}
