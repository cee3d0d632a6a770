package io.github.unhinge.format.threemf;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.CountingStream;
import io.github.unhinge.format.reader.ExpansionLimit;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.text.Encodings;
import io.github.unhinge.text.Quote;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The ZIP archive of a 3MF file. It finds entries however their names are spelled, and limits how far they expand. */
final class ThreeMfPackage {
    private static final String USUAL_ROOT = "3d/3dmodel.model";
    private static final int MAX_SHOWN_NAME = 60;

    private final ZipFile zip;
    private final ModelInput source;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

    /** The folder that holds the package, where someone has unpacked it and zipped the folder. */
    private final String folder;

    private final double modelBytes;
    private long unpacked;
    private long packed;

    /** The archive must have been opened as ISO 8859-1, which takes any name that is not marked as UTF-8. */
    ThreeMfPackage(ZipFile zip, ModelInput source) throws BadFileException {
        this.zip = zip;
        this.source = source;
        try {
            zip.stream().forEach(entry -> entries.putIfAbsent(key(decoded(entry.getName())), entry));
        } catch (IllegalArgumentException badName) {
            throw new BadFileException("the ZIP archive's directory is damaged");
        }
        String root =
                entries.containsKey("_rels/.rels") ? "" : find("/" + USUAL_ROOT).orElse("");
        folder = root.substring(0, Math.max(0, root.length() - USUAL_ROOT.length()));
        modelBytes = entries.entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(".model"))
                .mapToDouble(entry -> (double) entry.getValue().getSize())
                .sum();
    }

    /** Normalises an entry's path: unescaped, in lower case, and with no leading slash. */
    static String key(String path) {
        byte[] bytes = Encodings.percentDecoded(path);
        return Encodings.decode(bytes, 0, bytes.length)
                .replace('\\', '/')
                .replaceFirst("^\\.?/++", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The key of the model that holds the build. */
    String root() throws IOException {
        List<String> targets = new ArrayList<>();
        if (has("_rels/.rels")) {
            read("_rels/.rels", (name, xml) -> {
                if (xml.attribute("Type").endsWith("/keystore")) {
                    throw new BadFileException(
                            "this 3MF file is encrypted (secure content), which Unhinge does not read");
                }
                if (xml.attribute("Type").endsWith("/3dmodel")) {
                    targets.add(key(xml.attribute("Target")));
                }
            });
        }
        targets.add(USUAL_ROOT);
        return targets.stream()
                .filter(this::has)
                .findFirst()
                .orElseThrow(
                        () -> new BadFileException(
                                "this is a ZIP archive with no 3MF model in it; if it holds a model file, unpack that and open it"));
    }

    boolean has(String key) {
        return entries.containsKey(folder + key);
    }

    /** Returns the key of the first entry whose name has this ending. */
    Optional<String> find(String ending) {
        return entries.keySet().stream().filter(key -> key.endsWith(ending)).findFirst();
    }

    /** Reads an entry that this {@link #has}, as XML. */
    void read(String key, ThreeMfXml.ElementListener listener) throws IOException {
        ZipEntry entry = Objects.requireNonNull(entries.get(folder + key));
        String name = Quote.printable(decoded(entry.getName()));
        String shown = name.length() > MAX_SHOWN_NAME ? Quote.of(name) : name;
        long before = unpacked;
        packed = Math.min(source.size(), packed + Math.min(source.size(), entry.getCompressedSize()));
        // The declared size refuses a bomb at once; the checks below refuse one that lies or is in many entries.
        ExpansionLimit.check(entry.getSize(), packed);
        CRC32 checksum = new CRC32();
        try (InputStream in = new CountingStream(new CheckedInputStream(zip.getInputStream(entry), checksum), bytes -> {
            if (bytes > entry.getSize()) {
                throw new BadFileException(shown, "the entry unpacks to more than its stated size");
            }
            unpacked = before + bytes;
            ExpansionLimit.check(unpacked, packed);
            source.progress().report(unpacked / Math.max(1, modelBytes));
        })) {
            ThreeMfXml.read(in, shown, listener);
        } catch (ZipException | EOFException damaged) {
            throw new BadFileException(shown, "the packed data is damaged");
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new BadFileException(shown, "the packed data is damaged: its checksum is wrong");
        }
    }

    /** Decodes a name whose bytes were read as ISO 8859-1, as UTF-8 or else in the likeliest code page. */
    private static String decoded(String text) {
        if (text.chars().anyMatch(c -> c > 0xFF)) {
            return text;
        }
        return Encodings.decode(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }
}
