package io.github.unhinge.format;

import io.github.unhinge.text.Quote;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes behind a glTF file's buffer views, fetched when first needed, and the account of what is made of them. */
final class GltfBuffers {
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private final Source source;
    private final GltfFile file;
    private final GltfCache<ByteBuffer> buffers = new GltfCache<>();
    private final GltfCache<ByteBuffer> sideFiles = new GltfCache<>();
    private final GltfCache<ByteBuffer> views = new GltfCache<>();
    private long stored;
    private long spent;
    private boolean abandoned;

    GltfBuffers(Source source, GltfFile file) {
        this.source = source;
        this.file = file;
        this.stored = source.size();
    }

    GltfJson root() {
        return file.root();
    }

    /** Called before bytes are made, since compression and shared accessors let a small file ask for any number. */
    void spend(long bytes) throws Refusal {
        // Capped, since the number may be a product of two that a damaged file declares.
        spent += Math.min(bytes, 1L << 48);
        Expansion.check(spent, stored);
    }

    /** Marks damage that was so costly to find that no more of the file is tried. */
    Refusal abandon(Refusal damage) {
        abandoned = true;
        return damage;
    }

    /** Damage costs only the thing that it is in, but a file that is abandoned or has overspent is refused whole. */
    void note(Refusal damage, GltfJson in, ImportResult findings) throws Refusal {
        if (abandoned) {
            throw damage;
        }
        Expansion.check(spent, stored);
        String message = String.valueOf(damage.getMessage());
        int colon = message.indexOf(": ");
        findings.fault(
                colon < 0 ? in.place() : message.substring(0, colon), message.substring(colon < 0 ? 0 : colon + 2));
    }

    /** The little-endian bytes of the buffer view that an index names. They are shared, so read them by position. */
    ByteBuffer view(GltfJson index) throws IOException {
        GltfJson view = index.in(root().get("bufferViews"));
        return views.get(view.place(), () -> {
            for (String name : List.of("KHR_meshopt_compression", "EXT_meshopt_compression")) {
                GltfJson packed = view.extension(name);
                if (packed.exists()) {
                    spend((long) packed.get("count").whole()
                            * packed.get("byteStride").whole());
                    return GltfMeshopt.decode(packed, range(packed));
                }
            }
            return range(view);
        });
    }

    private ByteBuffer range(GltfJson view) throws IOException {
        GltfJson buffer = view.get("buffer").in(root().get("buffers"));
        ByteBuffer bytes = buffers.get(buffer.place(), () -> load(buffer));
        int offset = view.get("byteOffset").whole(0);
        int length = view.get("byteLength").whole();
        long end = (long) offset + length;
        if (end > bytes.limit()) {
            throw view.refusal(
                    "this ends at byte " + end + ", but " + buffer.place() + " is cut off at byte " + bytes.limit());
        }
        return bytes.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer load(GltfJson buffer) throws IOException {
        String uri = buffer.get("uri").text();
        if (uri.isEmpty()) {
            ByteBuffer binary = file.binary();
            if (binary == null) {
                throw buffer.refusal("this has no uri, and the file has no binary chunk");
            }
            return binary;
        }
        if (uri.regionMatches(true, 0, "data:", 0, 5)) {
            return ByteBuffer.wrap(embedded(uri, buffer));
        }
        String path = new String(unescaped(uri), StandardCharsets.UTF_8);
        try {
            return sideFile(path);
        } catch (Refusal asDecoded) {
            try {
                // Many writers do not escape, so a percent sign may be part of the name.
                return sideFile(uri);
            } catch (Refusal asWritten) {
                throw buffer.refusal("cannot read " + Quote.of(path) + ": " + asDecoded.getMessage());
            }
        }
    }

    private ByteBuffer sideFile(String written) throws IOException {
        String path = written.replace('\\', '/');
        Source side = source.beside(path);
        return sideFiles.get(Path.of(path).normalize().toString(), () -> {
            ByteBuffer bytes = GltfFile.bytesOf(side);
            stored += bytes.limit();
            return bytes;
        });
    }

    private static byte[] embedded(String uri, GltfJson buffer) throws Refusal {
        int comma = uri.indexOf(',');
        String data = uri.substring(comma + 1);
        if (!uri.regionMatches(true, comma - 7, ";base64", 0, 7)) {
            return unescaped(data);
        }
        try {
            return Base64.getDecoder().decode(data);
        } catch (IllegalArgumentException notPlain) {
            String plain = new String(unescaped(data), StandardCharsets.ISO_8859_1)
                    .replaceAll("\\s", "")
                    .replace('-', '+')
                    .replace('_', '/');
            try {
                return Base64.getDecoder().decode(plain);
            } catch (IllegalArgumentException damaged) {
                throw buffer.refusal("the embedded data is not valid base64");
            }
        }
    }

    /** Unlike a URLDecoder, this keeps a plus sign, and a percent sign that begins no escape. */
    private static byte[] unescaped(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Matcher escapes = ESCAPES.matcher(text);
        int from = 0;
        while (escapes.find()) {
            bytes.writeBytes(text.substring(from, escapes.start()).getBytes(StandardCharsets.UTF_8));
            bytes.writeBytes(HexFormat.of().withPrefix("%").parseHex(escapes.group()));
            from = escapes.end();
        }
        bytes.writeBytes(text.substring(from).getBytes(StandardCharsets.UTF_8));
        return bytes.toByteArray();
    }
}
