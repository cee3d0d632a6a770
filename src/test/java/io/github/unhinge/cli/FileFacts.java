package io.github.unhinge.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** What a written file shows of the options that made it, as JSON. No fact depends on this machine's fonts. */
final class FileFacts {
    private static final ObjectMapper JSON = new ObjectMapper();

    private FileFacts() {}

    static JsonNode of(Path file) throws IOException {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);

        return JSON.valueToTree(new TreeMap<>(
                switch (name.substring(name.lastIndexOf('.') + 1)) {
                    case "svg" -> svg(file);
                    case "pdf" -> pdf(file);
                    case "dxf" -> dxf(file);
                    case "unhingez" -> pack(file);
                    case "gltf" -> Map.of("json", JSON.readTree(file.toFile()));
                    case "py", "mel" -> Map.of("numbers", numbers(file));
                    default -> image(file);
                }));
    }

    private static Map<String, Object> image(Path file) throws IOException {
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            return Map.of(
                    "format", reader.getFormatName(),
                    "size", List.of(reader.getWidth(0), reader.getHeight(0)),
                    "frames", reader.getNumImages(true));
        }
    }

    private static Map<String, Object> svg(Path file) throws IOException {
        String text = Files.readString(file);
        return Map.of(
                "size", matches("<svg [^>]*?viewBox=\"([^\"]*)\"", text),
                "groups", matches("<g id=\"([^\"]*)\"", text),
                "scale", matches(">(\\d+ ?: ?\\d+)<", text));
    }

    private static Map<String, Object> pdf(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDRectangle page = document.getPage(0).getMediaBox();
            return Map.of(
                    "pages", document.getNumberOfPages(),
                    "size", List.of(Math.round(page.getWidth()), Math.round(page.getHeight())));
        }
    }

    private static Map<String, Object> dxf(Path file) throws IOException {
        String text = Files.readString(file).replaceAll("[ \r]", "");
        return Map.of(
                "version", matches("\\$ACADVER\n1\n(.*)", text),
                "units", matches("\\$INSUNITS\n70\n(.*)", text),
                "circles", matches("\n0\n(CIRCLE)\n", text).size());
    }

    private static Map<String, Object> pack(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return Map.of("entries", zip.stream().map(ZipEntry::getName).toList());
        }
    }

    /** The decimals of a script for another program, in order. */
    private static List<Double> numbers(Path file) throws IOException {
        return matches("(-?\\d+\\.\\d+)", Files.readString(file)).stream()
                .map(Double::valueOf)
                .toList();
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
