package io.github.unhinge.workspace;

import io.github.unhinge.io.AtomicFile;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberParser;
import java.awt.Dimension;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;

/**
 * What the window remembers between runs, in a properties file. A value that is missing or damaged falls back to its
 * default, and keys that this version does not know are kept.
 */
public final class Settings {
    private static final int MOST_RECENT = 10;

    private final Path file;
    private final Properties values = new Properties();

    public Settings(Path folder) {
        file = folder.resolve("settings.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            // What was read so far stands; the rest are defaults.
        }
    }

    /** The platform's folder for this program's settings, unless {@code UNHINGE_HOME} names another. */
    public static Path usualFolder() {
        return folder("APPDATA", "XDG_CONFIG_HOME", ".config");
    }

    /** As {@link #usualFolder}, for state that is too large to roam with the user. */
    static Path usualStateFolder() {
        return folder("LOCALAPPDATA", "XDG_STATE_HOME", ".local/state");
    }

    private static Path folder(String windowsVariable, String xdgVariable, String xdgDefault) {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path platform;
        if (system.startsWith("windows")) {
            platform = variable(windowsVariable).orElse(home).resolve("Unhinge");
        } else if (system.startsWith("mac")) {
            platform = home.resolve("Library/Application Support/Unhinge");
        } else {
            platform = variable(xdgVariable).orElse(home.resolve(xdgDefault)).resolve("unhinge");
        }
        return variable("UNHINGE_HOME").orElse(platform);
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    public Path file() {
        return file;
    }

    public Theme theme() {
        return get("theme", word -> Keywords.parse(Theme.class, word)).orElse(Theme.DARK);
    }

    public void setTheme(Theme theme) {
        values.setProperty("theme", Keywords.of(theme));
    }

    public boolean glide() {
        return get("glide", Boolean::valueOf).orElse(true);
    }

    public void setGlide(boolean glide) {
        values.setProperty("glide", Boolean.toString(glide));
    }

    /** The user's own scale for the interface, on top of the system's. */
    public double scale() {
        return get("scale", NumberParser::parseTyped)
                .filter(scale -> scale >= 0.5 && scale <= 4)
                .orElse(1.0);
    }

    public void setScale(double scale) {
        values.setProperty("scale", Double.toString(scale));
    }

    public Optional<Dimension> windowSize() {
        return get("window.width", Integer::valueOf)
                .flatMap(width -> get("window.height", Integer::valueOf).map(height -> new Dimension(width, height)));
    }

    public void setWindowSize(Dimension size) {
        values.setProperty("window.width", Integer.toString(size.width));
        values.setProperty("window.height", Integer.toString(size.height));
    }

    public boolean maximised() {
        return get("window.maximised", Boolean::valueOf).orElse(false);
    }

    public void setMaximised(boolean maximised) {
        values.setProperty("window.maximised", Boolean.toString(maximised));
    }

    /** Newest first. */
    public List<Path> recentFiles() {
        List<Path> files = new ArrayList<>();
        for (int i = 1; i <= MOST_RECENT; i++) {
            get("recent." + i, uri -> Path.of(URI.create(uri))).ifPresent(files::add);
        }
        return files;
    }

    public void addRecentFile(Path opened) {
        Path absolute = opened.toAbsolutePath().normalize();
        List<Path> files = recentFiles();
        files.remove(absolute);
        files.add(0, absolute);
        clearRecentFiles();
        for (int i = 0; i < Math.min(MOST_RECENT, files.size()); i++) {
            // As a URI, which holds any name whatever the locale.
            values.setProperty("recent." + (i + 1), files.get(i).toUri().toString());
        }
    }

    public void clearRecentFiles() {
        values.keySet().removeIf(key -> key.toString().startsWith("recent."));
    }

    public void save() throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        AtomicFile.write(file, out -> values.store(out, "Unhinge"));
    }

    private <T> Optional<T> get(String key, Function<String, T> parser) {
        try {
            return Optional.ofNullable(values.getProperty(key))
                    .map(String::strip)
                    .map(parser);
        } catch (IllegalArgumentException | FileSystemNotFoundException damaged) {
            return Optional.empty();
        }
    }
}
