package io.github.unhinge.format;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import io.github.unhinge.text.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The bytes of a model file, with a look at their start for telling the format. */
final class Source {
    private static final int HEAD = 1 << 16;
    private static final double COPY_SHARE = 0.1;

    /** A scheme or a drive, or a start at the root or at another machine. */
    private static final String NOT_RELATIVE = "(?s)([A-Za-z][A-Za-z0-9+.-]*:|[/\\\\]).*";

    interface Opener {
        InputStream open() throws IOException;
    }

    /** Works on a file that can be read in any order. */
    interface FileAction {
        void run(Path file) throws IOException;
    }

    private final String name;
    private final long size;
    private final Opener opener;
    /** Where the file lies, if it is on a disk. */
    private final @Nullable Path file;

    private final boolean unpacked;
    private final LoadObserver observer;
    private final Progress progress;
    private final byte[] head;
    private @Nullable String headText;

    private Source(
            String name,
            long size,
            Opener opener,
            @Nullable Path file,
            boolean unpacked,
            LoadObserver observer,
            Progress progress)
            throws IOException {
        this.name = name;
        this.size = size;
        this.opener = opener;
        this.file = file;
        this.unpacked = unpacked;
        this.observer = observer;
        this.progress = progress;
        try (InputStream in = opener.open()) {
            head = in.readNBytes(HEAD);
        }
    }

    static Source of(Path file, LoadObserver observer) throws IOException {
        return of(file, observer, new Progress(observer));
    }

    private static Source of(Path file, LoadObserver observer, Progress progress) throws IOException {
        observer.opening(file);
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new Refusal(attributes.isDirectory() ? "this is a folder, not a file" : "this is not a regular file");
        }
        return new Source(
                FileNames.name(file),
                attributes.size(),
                () -> Files.newInputStream(file),
                file,
                false,
                observer,
                progress);
    }

    static Source of(String name, byte[] bytes) throws IOException {
        return new Source(
                name,
                bytes.length,
                () -> new ByteArrayInputStream(bytes),
                null,
                false,
                LoadObserver.NONE,
                new Progress(LoadObserver.NONE));
    }

    /** A load is cancelled by interrupting its thread. Streams check this; so must a long loop that reads nothing. */
    static void stopIfCancelled() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("cancelled");
        }
    }

    /** What this file unpacks to. */
    Source unpacked(String innerName, long innerSize, Opener innerOpener) throws IOException {
        return new Source(innerName, innerSize, innerOpener, file, true, observer, progress);
    }

    /** A file that this one refers to: only ever a regular file, by a relative path with forward slashes. */
    Source beside(String relativePath) throws IOException {
        if (relativePath.matches(NOT_RELATIVE)) {
            throw new Refusal("a model may refer only to files by a relative path");
        }
        if (file == null) {
            throw new Refusal("the model is not in a folder");
        }
        try {
            // It is read in the middle of a stage, so its own progress would mislead.
            return of(file.resolveSibling(FileNames.path(relativePath)), observer, new Progress(LoadObserver.NONE));
        } catch (InvalidPathException invalid) {
            throw new Refusal("this is not a file name");
        } catch (Refusal | InterruptedIOException passedOn) {
            throw passedOn;
        } catch (IOException failure) {
            throw new Refusal(IoCause.of(failure));
        }
    }

    String name() {
        return name;
    }

    boolean hasExtension(String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    long size() {
        return size;
    }

    /** Up to the first 64 KiB. */
    byte[] head() {
        return head;
    }

    /** Whether the file begins with these bytes, each given as a character. */
    boolean startsWith(String magic) {
        byte[] bytes = magic.getBytes(StandardCharsets.ISO_8859_1);
        return head.length >= bytes.length && Arrays.equals(head, 0, bytes.length, bytes, 0, bytes.length);
    }

    /** The head as text in lower case, whatever its encoding. Only its ASCII characters are to be trusted. */
    String headText() {
        if (headText == null) {
            try {
                byte[] narrow =
                        Encodings.narrowed(new ByteArrayInputStream(head)).readAllBytes();
                headText = new String(narrow, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
            } catch (IOException notInMemory) {
                throw new UncheckedIOException(notInMemory);
            }
        }
        return headText;
    }

    /** Whether the head is text: numbers in binary are full of control bytes. Stray ones and padding are allowed. */
    boolean isText() {
        String all = headText();
        String unpadded = all.trim();
        long controls = 0;
        for (byte c : unpadded.getBytes(StandardCharsets.ISO_8859_1)) {
            controls += (c >= 0 && c < '\t') || (c > '\r' && c < ' ') ? 1 : 0;
        }
        boolean mostlyPadding = all.length() - unpadded.length() > unpadded.length() && all.contains("\0");
        return controls * 100 <= unpadded.length() && !mostlyPadding;
    }

    /** A new, unbuffered stream from the first byte, which reports its progress. */
    CountingStream open() throws IOException {
        return new CountingStream(opener.open(), bytes -> progress.report((double) bytes / size));
    }

    /** For a reader that has stages, or does not read through {@link #open}. */
    Progress progress() {
        return progress;
    }

    /** Runs an action on the file itself, or on a temporary copy if {@link java.io.File} cannot name the bytes. */
    void withFile(FileAction action) throws IOException {
        if (file != null && !unpacked && FileNames.survivesAsText(file)) {
            action.run(file);
            return;
        }
        progress.beginStage(COPY_SHARE);
        Path copy = Files.createTempFile("unhinge", null);
        try {
            try (InputStream in = open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            progress.beginStage(1);
            action.run(copy);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
