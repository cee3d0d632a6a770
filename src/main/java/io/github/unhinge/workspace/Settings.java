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
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What the window remembers between runs, in a properties file. A value that is missing or damaged falls back to its
 * default, and keys that this version does not know are kept.
 */
public final class Settings {
    private static final int MAX_RECENT_FILES = 10;

    /** The settings at one moment. */
    public record SettingsSnapshot(Path file, Map<String, String> values) {
        public void save() throws IOException {
            Properties properties = new Properties();
            properties.putAll(values);
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, out -> properties.store(out, "Unhinge"));
        }
    }

    private final Path file;
    private final Properties values = new Properties();

    /** Reads the settings in a folder. Apart from this, only saving touches the disk. */
    public Settings(Path folder) {
        file = folder.resolve("settings.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            // What was read so far stands; the rest are defaults.
        }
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

    /** Whether the camera moves smoothly to a new view instead of jumping. */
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

    /** The files that were opened or saved last, newest first. */
    public List<Path> recentFiles() {
        List<Path> files = new ArrayList<>();
        for (int i = 1; i <= MAX_RECENT_FILES; i++) {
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
        for (int i = 0; i < Math.min(MAX_RECENT_FILES, files.size()); i++) {
            // A URI holds any name, whatever the locale.
            values.setProperty("recent." + (i + 1), files.get(i).toUri().toString());
        }
    }

    public void clearRecentFiles() {
        values.keySet().removeIf(key -> key.toString().startsWith("recent."));
    }

    /** An immutable copy of the values, which another thread can write. */
    public SettingsSnapshot snapshot() {
        return new SettingsSnapshot(
                file,
                values.stringPropertyNames().stream()
                        .collect(Collectors.toUnmodifiableMap(key -> key, values::getProperty)));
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
