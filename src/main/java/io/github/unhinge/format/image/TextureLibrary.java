package io.github.unhinge.format.image;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.mesh.texture.Texture;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The images of one model. It finds each once, however many materials name it, and keeps those in use within a limit on
 * memory. A reader calls {@link #finish} at its end.
 */
public final class TextureLibrary {
    /** Where a material blends, or states no threshold, texels with less alpha than this are holes. */
    public static final double CUT_OUT = 0.5;

    /** The most that one decoded image keeps. */
    static final long MAX_TEXELS = 4096 * 4096;

    private static final long MAX_DECODED_BYTES = 512L << 20;

    /** Four bytes, and a third more for the mipmaps. */
    private static final double BYTES_PER_TEXEL = 4 * 4 / 3.0;

    private static final long MAX_FILE_BYTES = 512L << 20;
    private static final int MAX_FILES = 4096;

    /** Beyond this many images that cannot be shown, the rest are counted and not named. */
    private static final int MAX_NAMED = 8;

    /** A path that leaves the model's folder must end so. A model could otherwise bring any file into a pack. */
    private static final Pattern IMAGE_NAME =
            Pattern.compile("(?is).*\\.(png|jpe?g|webp|tga|tiff?|bmp|gif|dds|ktx2?|psd|exr|hdr|avif)");

    private final ModelInput model;
    private final ImportResult result;
    private final Map<String, ModelImage> byPath = new HashMap<>();
    private final Map<String, ModelImage> byFile = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<ModelImage> drawn = new LinkedHashSet<>();
    private final Set<ModelImage> masks = new LinkedHashSet<>();
    private final Set<String> otherMaps = new HashSet<>();

    public TextureLibrary(ModelInput model, ImportResult result) {
        this.model = model;
        this.result = result;
    }

    /**
     * The image in a side file. If it is not at its path, or that is absolute, it is looked for by its name beside the
     * model, and in a folder called textures there or one level up.
     *
     * @param paths the ways in which to read what the model states, the likeliest first
     */
    public ModelImage file(String... paths) {
        return byPath.computeIfAbsent(
                String.join("\n", paths),
                first -> find(
                        Stream.of(paths).map(path -> path.replace('\\', '/')).toList()));
    }

    /** An image that the model's own file holds. */
    public ModelImage embedded(String name, byte[] bytes) {
        return ModelImage.of(unique(name), () -> new ByteArrayInputStream(bytes));
    }

    public ModelImage unreadable(String name, String cause) {
        return ModelImage.unreadable(unique(name), cause);
    }

    /** The texture of an image that gives faces their base colour. */
    public Texture draw(ModelImage image) {
        drawn.add(image);
        return image.texture();
    }

    /**
     * The alpha cutoff for a format that states none. An image is cut out by a material's opacity map, or else by its own
     * alpha.
     */
    public double cutoff(ModelImage image, @Nullable ModelImage opacity) {
        if (opacity != null) {
            masks.add(opacity);
            if (opacity.problem().isEmpty()) {
                if (image.maskWith(opacity)) {
                    return CUT_OUT;
                }
                skipMap(opacity.name());
            }
        }
        return image.hasAlpha() ? CUT_OUT : 0;
    }

    /** Counts a map that is not drawn, such as a normal map. Those with the same key count once. */
    public void skipMap(String key) {
        otherMaps.add(key);
    }

    /** Fits the images into memory, and warns of all that is not shown as the file has it. */
    public void finish() {
        List<ModelImage> failed = Stream.concat(drawn.stream(), masks.stream())
                .distinct()
                .filter(image -> image.problem().isPresent())
                .toList();
        failed.stream()
                .limit(MAX_NAMED)
                .collect(Collectors.groupingBy(
                        image -> image.problem().orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.mapping(image -> Quote.of(image.name()), Collectors.toList())))
                .forEach((cause, named) -> result.warn(
                        named.size() == 1
                                ? "the texture " + named.get(0) + " is not shown: " + cause
                                : "the textures " + String.join(", ", named) + " are not shown. For each: " + cause));

        if (failed.size() > MAX_NAMED) {
            result.warn(NumberText.count(failed.size() - MAX_NAMED, "more texture") + " cannot be shown");
        }
        fitIntoMemory();
        if (!otherMaps.isEmpty()) {
            result.warn("only the base colour is drawn, without " + NumberText.count(otherMaps.size(), "other map")
                    + " (normal, roughness or the like)");
        }
    }

    /** The largest images are halved first. */
    private void fitIntoMemory() {
        double room = Math.min(MAX_DECODED_BYTES, Runtime.getRuntime().maxMemory() / 4) / BYTES_PER_TEXEL;
        long limit = MAX_TEXELS;
        while (limit > 1 && texelsWithin(limit) > room) {
            limit /= 2;
        }
        List<ModelImage> reduced = new ArrayList<>();
        for (ModelImage image : drawn) {
            if (image.limitTo(limit)) {
                reduced.add(image);
            }
        }
        if (!reduced.isEmpty()) {
            String first = Quote.of(reduced.get(0).name());
            result.warn("to save memory, the texture " + first
                    + (reduced.size() == 1 ? " is" : " and " + NumberText.count(reduced.size() - 1) + " more are")
                    + " shown at a lower resolution, of at most " + NumberText.count(limit, "texel"));
        }
    }

    private long texelsWithin(long limit) {
        return drawn.stream().mapToLong(image -> image.texelsWithin(limit)).sum();
    }

    private ModelImage find(List<String> paths) {
        String name = FileNames.nameIn(paths.get(0));
        if (name.isEmpty()) {
            return byFile.computeIfAbsent(name, first -> unreadable("unnamed", "the model names no file for it"));
        }
        if (byPath.size() >= MAX_FILES) {
            return unreadable(name, "a model may refer to at most " + NumberText.count(MAX_FILES, "image file"));
        }
        for (String path : placesFor(paths)) {
            try {
                ModelInput file = model.beside(path);
                String place = FileNames.text(FileNames.path(path).normalize()).toLowerCase(Locale.ROOT);
                return byFile.computeIfAbsent(place + "\n" + file.name(), first -> read(file));
            } catch (IOException | InvalidPathException notThere) {
                // The next place is tried.
            }
        }
        return byFile.computeIfAbsent(name, first -> unreadable(name, "its file is missing, or cannot be opened"));
    }

    private static List<String> placesFor(List<String> paths) {
        Stream<String> stated = paths.stream().filter(ModelInput::isRelative);
        Stream<String> nearby = Stream.of("", "textures/", "../textures/")
                .flatMap(folder -> paths.stream().map(FileNames::nameIn).map(name -> folder + name));
        return Stream.concat(stated, nearby)
                .filter(path -> !path.isEmpty() && !path.endsWith("/"))
                .filter(path ->
                        !path.contains("../") || IMAGE_NAME.matcher(path).matches())
                .distinct()
                .toList();
    }

    private ModelImage read(ModelInput file) {
        if (file.size() > MAX_FILE_BYTES) {
            return unreadable(file.name(), "its file is larger than the limit of 512 MiB");
        }
        String name = unique(file.name());
        try {
            return ModelImage.of(name, file.forLater());
        } catch (IOException failure) {
            return ModelImage.unreadable(name, BadFileException.causeOf(failure));
        }
    }

    /** Different images of one name are told apart by a number. */
    private String unique(String name) {
        String free = names.contains(name) ? name + " (" + (names.size() + 1) + ")" : name;
        names.add(free);
        return free;
    }
}
