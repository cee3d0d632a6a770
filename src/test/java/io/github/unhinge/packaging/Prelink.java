package io.github.unhinge.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Gives each lambda in a jar its class ahead of time. Java would else generate hundreds of them at every start, and
 * compile the generator too.
 */
public final class Prelink {
    private static final String CLASS = ".class";

    private Prelink() {}

    /** Takes the jar, which is replaced. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Path linked = jar.resolveSibling(jar.getFileName() + ".part");
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(linked)))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                copy(entry, in.getInputStream(entry).readAllBytes(), out);
            }
        }
        Files.move(linked, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void copy(ZipEntry entry, byte[] bytes, ZipOutputStream out) throws IOException {
        // A class for a newer Java shares its name with the ordinary one, and so would their lambdas.
        if (entry.getName().endsWith(CLASS) && !entry.getName().startsWith("META-INF/")) {
            for (Map.Entry<String, byte[]> made : LambdaClasses.of(bytes).entrySet()) {
                write(made.getKey() + CLASS, entry.getTime(), made.getValue(), out);
            }
        } else {
            write(entry.getName(), entry.getTime(), bytes, out);
        }
    }

    private static void write(String name, long time, byte[] bytes, ZipOutputStream out) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(time);
        if (name.startsWith("io/github/unhinge/")) {
            // Every start reads hundreds of these, and need not inflate them.
            CRC32 check = new CRC32();
            check.update(bytes);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(bytes.length);
            entry.setCrc(check.getValue());
        }
        out.putNextEntry(entry);
        out.write(bytes);
    }
}
