package io.github.unhinge.workspace;

import io.github.unhinge.io.AtomicFile;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.view.Style;
import io.github.unhinge.workspace.source.Sample;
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
import org.jspecify.annotations.Nullable;

/**
 * What the window remembers between runs, in a properties file. A value that is missing or damaged falls back to its
 * default, and keys that this version does not know are kept.
 */
public final class Settings {
    private static final int MAX_RECENT_FILES = 10;
    private static final int MAX_LAST_FILES = 100;

    /** The settings at one moment. */
    public record SettingsSnapshot(Path file, Map<String, String> values) {
        public void save() throws IOException {
            Properties properties = new Properties();
            properties.putAll(values);
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, out -> properties.store(out, "Unhinge"));
        }
    }

    /**
     * A part of the window that can be resized and folded away.
     *
     * @param size in logical pixels; 0 until the user has chosen one
     */
    public record Column(int size, boolean folded) {}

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

    public Column column(String name) {
        return new Column(
                get(name + ".size", Integer::valueOf)
                        .filter(size -> size > 0 && size < 100_000)
                        .orElse(0),
                get(name + ".folded", Boolean::valueOf).orElse(false));
    }

    public void setColumn(String name, Column column) {
        values.setProperty(name + ".size", Integer.toString(column.size()));
        values.setProperty(name + ".folded", Boolean.toString(column.folded()));
    }

    /** The keyword of the program whose habits the mouse follows. */
    public String mouse() {
        return get("mouse", word -> word).orElse("");
    }

    public void setMouse(String keyword) {
        values.setProperty("mouse", keyword);
    }

    /** The style in which a model opens for the first time. */
    public Style style() {
        return get("style", word -> Keywords.parse(Style.class, word)).orElse(Style.WIRE);
    }

    public void setStyle(Style style) {
        values.setProperty("style", Keywords.of(style));
    }

    /** Whether the hint for a first run has been shown. */
    public boolean introduced() {
        return get("introduced", Boolean::valueOf).orElse(false);
    }

    public void setIntroduced() {
        values.setProperty("introduced", "true");
    }

    /** The workspace or the models that were open last; none if that was a sample. */
    public List<Path> lastFiles() {
        return files("last.", MAX_LAST_FILES);
    }

    public Sample lastSample() {
        return get("last.sample", word -> Keywords.parse(Sample.class, word)).orElse(Sample.BRACKET);
    }

    public void setLastOpened(List<Path> files, @Nullable Sample sample) {
        setFiles("last.", files.stream().limit(MAX_LAST_FILES).toList());
        if (sample != null) {
            values.setProperty("last.sample", Keywords.of(sample));
        }
    }

    /** The files that were opened or saved last, newest first. */
    public List<Path> recentFiles() {
        return files("recent.", MAX_RECENT_FILES);
    }

    public void addRecentFile(Path opened) {
        Path absolute = opened.toAbsolutePath().normalize();
        List<Path> files = recentFiles();
        files.remove(absolute);
        files.add(0, absolute);
        setFiles("recent.", files.stream().limit(MAX_RECENT_FILES).toList());
    }

    public void clearRecentFiles() {
        setFiles("recent.", List.of());
    }

    /** An immutable copy of the values, which another thread can write. */
    public SettingsSnapshot snapshot() {
        return new SettingsSnapshot(
                file,
                values.stringPropertyNames().stream()
                        .collect(Collectors.toUnmodifiableMap(key -> key, values::getProperty)));
    }

    private List<Path> files(String prefix, int most) {
        List<Path> files = new ArrayList<>();
        for (int i = 1; i <= most; i++) {
            get(prefix + i, uri -> Path.of(URI.create(uri))).ifPresent(files::add);
        }
        return files;
    }

    private void setFiles(String prefix, List<Path> files) {
        values.keySet().removeIf(key -> key.toString().startsWith(prefix));
        for (int i = 0; i < files.size(); i++) {
            // A URI holds any name, whatever the locale.
            values.setProperty(
                    prefix + (i + 1), files.get(i).toAbsolutePath().toUri().toString());
        }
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
