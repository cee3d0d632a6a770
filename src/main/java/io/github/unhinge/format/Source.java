package io.github.unhinge.format;

import io.github.unhinge.text.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;

/** The bytes of a model file, with a look at their start for telling the format. */
final class Source {
    private static final int HEAD = 1 << 16;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final long size;
    private final Opener opener;
    private final byte[] head;
    private final String headText;

    private Source(String name, long size, Opener opener) throws IOException {
        this.name = name;
        this.size = size;
        this.opener = opener;
        try (InputStream in = opener.open()) {
            head = in.readNBytes(HEAD);
        }
        byte[] narrow = Encodings.narrowed(new ByteArrayInputStream(head)).readAllBytes();
        headText = new String(narrow, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
    }

    static Source of(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new Refusal(attributes.isDirectory() ? "this is a folder, not a file" : "this is not a regular file");
        }
        return new Source(String.valueOf(file.getFileName()), attributes.size(), () -> Files.newInputStream(file));
    }

    static Source of(String name, byte[] bytes) throws IOException {
        return new Source(name, bytes.length, () -> new ByteArrayInputStream(bytes));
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

    /** The head as text in lower case, whatever its encoding. Only its ASCII characters are to be trusted. */
    String headText() {
        return headText;
    }

    /** Whether the head is text: numbers in binary are full of control bytes. Stray ones and padding are allowed. */
    boolean isText() {
        String unpadded = headText.trim();
        long controls =
                unpadded.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count();
        boolean mostlyPadding = headText.length() - unpadded.length() > unpadded.length() && headText.contains("\0");
        return controls * 100 <= unpadded.length() && !mostlyPadding;
    }

    /** A new stream from the first byte. */
    InputStream open() throws IOException {
        return opener.open();
    }
}
