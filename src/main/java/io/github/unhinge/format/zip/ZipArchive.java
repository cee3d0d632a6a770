package io.github.unhinge.format.zip;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ExpansionLimit;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.text.Encodings;
import io.github.unhinge.text.Quote;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A ZIP archive, which is read in place. Nothing is unpacked to the disk, and no name leads outside it. It limits how far
 * its entries expand, each and together.
 */
public final class ZipArchive implements Closeable {
    public static final String SIGNATURE = "PK\u0003\u0004";

    private static final int MAX_SHOWN_NAME = 60;

    private final ZipFile zip;
    private final long size;

    /** Its files by normalised name, without the metadata files that macOS adds. */
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

    private final Map<String, String> namesInLowerCase = new HashMap<>();
    private final Set<String> opened = new HashSet<>();
    private long unpacked;

    public ZipArchive(Path file) throws IOException {
        size = Files.size(file);
        try {
            // This encoding takes any name that is not marked as UTF-8.
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException damaged) {
            throw refusal(damaged, size);
        }
        try {
            zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> normalised(decoded(entry.getName()))
                            .filter(name -> !name.matches("(?s)(.*/)?(__MACOSX/|\\._).*"))
                            .ifPresent(name -> {
                                entries.putIfAbsent(name, entry);
                                namesInLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
                            }));
        } catch (IllegalArgumentException badName) {
            zip.close();
            throw new BadFileException("the ZIP archive's directory is damaged");
        }
    }

    /** The paths of its files, with forward slashes. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    /** The name of the file at a path, in whatever case it is spelled. */
    public Optional<String> find(String path) {
        return normalised(path)
                .map(name -> entries.containsKey(name) ? name : namesInLowerCase.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The size that one of its {@link #names} unpacks to. */
    public long sizeOf(String name) {
        return Objects.requireNonNull(entries.get(name)).getSize();
    }

    /** How a message names an entry. */
    public static String shown(String name) {
        return name.length() > MAX_SHOWN_NAME ? Quote.of(name) : Quote.printable(name);
    }

    /** Opens one of its {@link #names}. Damage is a {@link BadFileException} that names the entry. */
    public synchronized InputStream open(String name) throws IOException {
        ZipEntry entry = Objects.requireNonNull(entries.get(name));
        unpacked += opened.add(name) ? entry.getSize() : 0;
        // The stated sizes catch a decompression bomb at once, and the stream catches one that misstates them.
        ExpansionLimit.check(entry.getSize(), Math.min(size, entry.getCompressedSize()));
        ExpansionLimit.check(unpacked, size);
        try {
            return new EntryStream(zip.getInputStream(entry), entry, shown(name));
        } catch (ZipException | EOFException damaged) {
            throw new BadFileException(shown(name), "the packed data is damaged");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The JDK tells these causes apart only by its messages. */
    private static BadFileException refusal(IOException failure, long size) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("END header not found")) {
            return new BadFileException("byte " + size, "the ZIP archive is cut off before its directory");
        } else if (message.contains("encrypted entry")) {
            return new BadFileException("the ZIP archive has a password; unpack it, and open the model in it");
        } else if (message.contains("bad compression method")) {
            return new BadFileException(
                    "the ZIP archive is packed by another method than Deflate; unpack it, and open the model in it");
        }
        return new BadFileException("the ZIP archive cannot be read: " + IoErrorText.of(failure));
    }

    /** Resolves "." and ".." in a path; empty if it leads out of the archive. */
    private static Optional<String> normalised(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("[/\\\\]", -1)) {
            if (step.equals("..") && steps.pollLast() == null) {
                return Optional.empty();
            } else if (!step.matches("\\.{0,2}")) {
                steps.add(step);
            }
        }
        return Optional.of(Normalizer.normalize(String.join("/", steps), Normalizer.Form.NFC))
                .filter(name -> !name.isEmpty());
    }

    /** Decodes a name whose bytes were read as ISO 8859-1, as UTF-8 or else in the likeliest code page. */
    private static String decoded(String text) {
        return text.chars().anyMatch(c -> c > 0xFF)
                ? text
                : Encodings.decode(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }

    /** Checks an entry against its stated size and checksum. */
    private static final class EntryStream extends InputStream {
        private final InputStream in;
        private final ZipEntry entry;
        private final String place;
        private final CRC32 checksum = new CRC32();
        private long count;

        EntryStream(InputStream in, ZipEntry entry, String place) {
            this.in = in;
            this.entry = entry;
            this.place = place;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read;
            try {
                read = in.read(into, offset, length);
            } catch (ZipException | EOFException damaged) {
                throw new BadFileException(place, "the packed data is damaged");
            }
            count += Math.max(0, read);
            checksum.update(into, offset, Math.max(0, read));
            if (count > entry.getSize()) {
                throw new BadFileException(place, "the entry unpacks to more than its stated size");
            }
            if (read < 0 && count < entry.getSize()) {
                throw new BadFileException(place, "the packed data is damaged: it is shorter than its stated size");
            }
            if ((read < 0 || count == entry.getSize()) && checksum.getValue() != entry.getCrc()) {
                throw new BadFileException(place, "the packed data is damaged: its checksum is wrong");
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
