package io.github.unhinge.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda in a jar its class, and each record its {@code equals}, ahead of time. Java would else generate
 * hundreds of classes at every start, and compile the generator too.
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

    /** The class, rewritten, and one for each of its lambdas, by their internal names. */
    static Map<String, byte[]> link(byte[] original) {
        ClassNode host = new ClassNode();
        new ClassReader(original).accept(host, 0);
        Map<String, byte[]> classes = new LinkedHashMap<>();
        List<MethodNode> methods = List.copyOf(host.methods);
        for (MethodNode method : methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site) {
                    if (LambdaClasses.isAskedBy(site)) {
                        method.instructions.set(site, LambdaClasses.link(host, site, classes));
                    } else if (RecordEquality.isAskedBy(site)) {
                        method.instructions.set(site, RecordEquality.link(host, site));
                    }
                }
            }
        }
        ClassWriter rewritten = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        host.accept(rewritten);
        classes.put(host.name, host.methods.size() == methods.size() ? original : rewritten.toByteArray());
        return classes;
    }

    private static void copy(ZipEntry entry, byte[] bytes, ZipOutputStream out) throws IOException {
        // A class for a newer Java shares its name with the ordinary one, and so would their lambdas.
        if (entry.getName().endsWith(CLASS) && !entry.getName().startsWith("META-INF/")) {
            for (Map.Entry<String, byte[]> made : link(bytes).entrySet()) {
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
