package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatDrawingCallsTest {
    private static final String PLATE = "0 LWPOLYLINE 70 1 10 0 20 0 10 73 20 0 10 73 20 41 10 0 20 41 ";
    private static final String NOTE = "0 TEXT 10 5 20 7 40 2 1 Deburr ";
    private static final String LINE_TYPES = "0 SECTION 2 TABLES 0 LTYPE 2 DASHED 73 2 40 3 49 2 49 -1 0 ENDSEC ";

    @TempDir
    Path folder;

    private Path drawing(String entities) throws IOException {
        String groups = LINE_TYPES + "0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
        return Files.writeString(folder.resolve("plate.dxf"), groups.replaceAll(" +", "\n") + "\n");
    }

    private String sheetOf(String entities, Object... options) throws IOException {
        Path svg = folder.resolve("sheet.svg");
        Call call = Call.of(Stream.concat(Stream.of("render", drawing(entities), "-o", svg), Stream.of(options))
                .toArray());
        assertThat(call.exit()).as(call.err()).isZero();
        return Files.readString(svg);
    }

    @Test
    void aFlatModelGetsOnlyTheViewThatFacesItUnlessAllAreAskedFor() throws IOException {
        assertThat(sheetOf(PLATE)).contains(">73<", ">41<").doesNotContain("FRONT", "RIGHT SIDE", "ISOMETRIC");
        assertThat(sheetOf("0 LINE 10 0 20 0 30 0 11 73 21 0 31 41"))
                .contains(">73<", ">41<")
                .doesNotContain("TOP", "ISOMETRIC");
        assertThat(sheetOf(PLATE, "--view", "quad")).contains("FRONT", "RIGHT SIDE", "ISOMETRIC");
    }

    @Test
    void aPictureOfADrawingHasNoCameraAcrossIt() throws IOException {
        assertThat(showsCamera(PLATE)).isFalse();
        assertThat(showsCamera(PLATE + "0 LINE 10 0 20 0 30 0 11 0 21 0 31 41")).isTrue();
    }

    private boolean showsCamera(String entities) throws IOException {
        Path png = folder.resolve("picture.png");
        Call call = Call.of("render", drawing(entities), "-o", png, "--size", "400x300");
        assertThat(call.exit()).as(call.err()).isZero();
        // The camera and the pivot are all that is orange: much red, half as much green, and little blue.
        return Arrays.stream(ImageIO.read(png.toFile()).getRGB(0, 0, 400, 300, null, 0, 400))
                .mapToObj(Color::new)
                .anyMatch(pixel -> pixel.getRed() > pixel.getGreen() + 50 && pixel.getGreen() > pixel.getBlue() + 50);
    }

    @Test
    void aDrawingWithAnnotationsGetsOverallSizesOnlyIfTheyAreAskedFor() throws IOException {
        assertThat(sheetOf(PLATE + NOTE)).doesNotContain(">73<", ">41<", "73 × 41");
        assertThat(sheetOf(PLATE + NOTE, "--dimensions")).contains(">73<", ">41<");
    }

    @ParameterizedTest
    @CsvSource({
        "0 CIRCLE 10 9 20 9 40 3, false, false",
        NOTE + ", true, false",
        "0 LINE 6 DASHED 10 5 20 5 11 60 21 5, false, true"
    })
    void aFileForACutterWarnsOfLettersAndOfDashes(String entity, boolean letters, boolean dashes) throws IOException {
        Call call = Call.of("render", drawing(PLATE + entity), "--view", "top", "-o", folder.resolve("cut.dxf"));

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(call.err().contains("text, dimensions or hatching are written as lines"))
                .isEqualTo(letters);
        assertThat(call.err().contains("written as separate dashes")).isEqualTo(dashes);
    }
}
