package io.github.unhinge.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The jar's entry, which runs {@link Main} with Unhinge's own classes read straight from the jar. Java's loader would also
 * make a URL and consult the manifest for each, in code that is not yet compiled. The libraries are left to it.
 *
 * <p>This class must use no other of Unhinge's, or that one would be loaded twice. Desktops show its name as the
 * program's.
 */
public final class Unhinge extends ClassLoader {
    private static final String OWN = "io.github.unhinge.";

    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;

    Unhinge(ZipFile jar) {
        super(Unhinge.class.getClassLoader());
        this.jar = jar;
    }

    /** For {@code java -jar}, where the class path is the jar alone. */
    public static void main(String[] args) throws Throwable {
        try {
            new Unhinge(new ZipFile(System.getProperty("java.class.path")))
                    .loadClass(OWN + "cli.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        } catch (InvocationTargetException thrown) {
            throw thrown.getTargetException();
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("java.")) {
            try {
                // Nearly all are the boot loader's, which the parent would take longer to ask.
                return Class.forName(name, false, null);
            } catch (ClassNotFoundException notBoot) {
                return getParent().loadClass(name);
            }
        }
        if (!name.startsWith(OWN)) {
            return getParent().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/').concat(".class"));
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = new byte[(int) entry.getSize()];
            return defineClass(name, bytes, 0, in.readNBytes(bytes, 0, bytes.length));
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        ZipEntry entry = jar.getEntry(name);
        try {
            return entry == null ? null : jar.getInputStream(entry);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
