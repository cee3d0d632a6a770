package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.testing.AnnotatedPin;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PmiCallsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writePin() throws IOException {
        file = Files.writeString(
                folder.resolve("pin.step"), AnnotatedPin.full().step.text());
    }

    /** Whether any pixel has the annotations' colour, left and right of the picture's middle. */
    private List<Boolean> inkedSides(Path model, Object... options) throws IOException {
        Path out = folder.resolve("out.png");
        Call call =
                Call.of(Stream.concat(Stream.of("render", model, "-o", out, "--size", "400x300"), Stream.of(options))
                        .toArray());
        assertThat(call.exit()).as(call.err()).isZero();
        BufferedImage image = ImageIO.read(out.toFile());
        int ink = Theme.LIGHT.palette().annotation().getRGB();
        return Stream.of(0, 200)
                .map(left -> Arrays.stream(image.getRGB(left, 0, 200, 300, null, 0, 200))
                        .anyMatch(rgb -> rgb == ink))
                .toList();
    }

    private List<String> statedOf(Path model, String move) throws IOException {
        return Call.of("measure", model, "--json", "--do", move)
                .json()
                .at("/measurements/0/stated")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    @Test
    void infoSaysThatAFileHasAnnotations() throws IOException {
        JsonNode listed = Call.of("pmi", file, "--json").json();
        int count = Stream.of("datums", "tolerances", "dimensions", "others")
                .mapToInt(key -> listed.get(key).size())
                .sum();
        assertThat(Call.of("info", file, "--json").json().get("annotations").asInt())
                .isEqualTo(count);
        assertThat(Call.of("info", file).out()).contains(count + " annotations and 2 saved views");
    }

    @Test
    void theCommandListsDatumsTolerancesDimensionsAndViews() throws IOException {
        JsonNode json = Call.of("pmi", file, "--json").json();
        assertThat(json.get("datums")).hasToString("[\"A\",\"B\"]");
        assertThat(json.get("views")).hasToString("[\"Cut\",\"Sizes\"]");
        assertThat(json.at("/tolerances/0").toString())
                .startsWith(
                        "{\"kind\":\"position\",\"magnitude\":0.25,\"datums\":[\"A\"],\"text\":\"⌖ | Ø0.25 Ⓜ | A\"");
        assertThat(json.at("/dimensions/0").toString())
                .startsWith("{\"kind\":\"diameter\",\"nominal\":20.0,\"lower\":-0.2,\"upper\":0.1,");
        assertThat(json.at("/dimensions/1/faces").asInt()).isEqualTo(2);
        assertThat(json.at("/others/0/text").asText()).isEqualTo("DEBURR");
    }

    @Test
    void annotationsAreOffUntilAskedFor() throws IOException {
        assertThat(inkedSides(file, "--view", "perspective")).containsOnly(false);
        assertThat(inkedSides(file, "--view", "perspective", "--pmi")).contains(true);
    }

    @Test
    void aSavedViewShowsItsOwnAnnotationsAlsoFromAWorkspace() throws IOException {
        Path saved = folder.resolve("pin.unhinge");
        // With the pin in the middle and room round it, the diameter is on the right and the other view's note on the
        // left.
        assertThat(inkedSides(
                        file,
                        "--view",
                        "perspective",
                        "--do",
                        "recall Sizes",
                        "--do",
                        "pan -25 0 0",
                        "--do",
                        "zoom 0.6",
                        "--save",
                        saved))
                .containsExactly(false, true);
        assertThat(inkedSides(saved, "--view", "perspective", "--do", "pmi-view", "--pmi"))
                .containsExactly(true, true);
        assertThat(inkedSides(saved, "--view", "perspective")).containsExactly(false, true);
        assertThat(inkedSides(saved, "--view", "perspective", "--do", "pmi-view"))
                .containsOnly(false);
    }

    @Test
    void aSavedViewsSectionComesAndGoesWithIt() throws IOException {
        JsonNode cut =
                Call.of("measure", file, "--json", "--do", "recall Cut").json().get("section");
        assertThat(cut.get("area").asDouble()).isCloseTo(600, within(1.0));
        assertThat(cut.at("/normal/1").asDouble()).isEqualTo(-1);
        assertThat(Call.of("measure", file, "--json", "--do", "recall Cut", "--do", "recall Sizes")
                        .json()
                        .get("section")
                        .isNull())
                .isTrue();
    }

    @Test
    void aSheetHasTheAnnotationsInAGroupOfTheirOwn() throws IOException {
        Path out = folder.resolve("pin.svg");
        Call.of("render", file, "-o", out);
        assertThat(out).content().doesNotContain("id=\"pmi\"");
        Call.of("render", file, "-o", out, "--pmi");
        assertThat(out).content().contains("id=\"pmi\"", "Ø0.25");
    }

    @Test
    void aMeasurementHasWhatTheFileStatesOfItsFaces() throws IOException {
        assertThat(statedOf(file, "measure feature 10 0 15"))
                .containsExactly("Ø20 +0.1/−0.2", "⌖ | Ø0.25 Ⓜ | A", "[B]");
        assertThat(statedOf(file, "measure between 1 1 0 1 1 30")).containsExactly("30 ±0.05");
        assertThat(statedOf(file, "measure feature 1 1 30")).isEmpty();
    }

    @Test
    void aFaceWithTwoTolerancesOfItsSizeShowsBoth() throws IOException {
        AnnotatedPin pin = new AnnotatedPin();
        for (double deviation : new double[] {0.5, 0.1}) {
            String diameter = pin.step.add("DIMENSIONAL_SIZE(%s,'diameter')", pin.side);
            pin.values(diameter, pin.value("nominal value", 20, pin.millimetre));
            pin.deviations(diameter, -deviation, deviation, pin.millimetre);
        }
        assertThat(statedOf(Files.writeString(file, pin.step.text()), "measure feature 10 0 15"))
                .containsExactly("Ø20 ±0.5", "Ø20 ±0.1", "[B]");
    }

    @Test
    void aFaceThatIsMeasuredByItsAreaShowsItsStatedRadius() throws IOException {
        AnnotatedPin pin = new AnnotatedPin();
        pin.values(
                pin.step.add("DIMENSIONAL_SIZE(%s,'spherical radius')", pin.top),
                pin.value("nominal value", 9000, pin.millimetre));
        assertThat(statedOf(Files.writeString(file, pin.step.text()), "measure feature 1 1 30"))
                .containsExactly("SR9000");
    }

    @Test
    void aDiameterThatIsStatedOnARimHoldsForItsFace() throws IOException {
        AnnotatedPin pin = new AnnotatedPin();
        String diameter = pin.step.add("DIMENSIONAL_SIZE(%s,'diameter')", pin.rim);
        pin.values(diameter, pin.value("nominal value", 20, pin.millimetre));
        pin.deviations(diameter, -0.3, 0.3, pin.millimetre);
        assertThat(statedOf(Files.writeString(file, pin.step.text()), "measure feature 10 0 15"))
                .containsExactly("Ø20 ±0.3", "[B]");
    }

    @Test
    void aRimHasEveryToleranceOfItsCylinder() throws IOException {
        AnnotatedPin pin = AnnotatedPin.full();
        String second = pin.step.add("DIMENSIONAL_SIZE(%s,'diameter')", pin.side);
        pin.values(second, pin.value("nominal value", 20, pin.millimetre));
        pin.deviations(second, -0.5, 0.5, pin.millimetre);
        assertThat(statedOf(Files.writeString(file, pin.step.text()), "measure feature 10 0 30 -on edge"))
                .containsExactly("Ø20 +0.1/−0.2", "Ø20 ±0.5", "⌖ | Ø0.25 Ⓜ | A", "[B]");
    }

    @Test
    void annotationsInInchesArePrintedSoAndTheirNumbersStayInMillimetres() throws IOException {
        AnnotatedPin pin = new AnnotatedPin();
        String diameter = pin.step.add("DIMENSIONAL_SIZE(%s,'diameter')", pin.side);
        pin.values(diameter, pin.value("nominal value", 20, pin.inch));
        pin.deviations(diameter, -0.002, 0.012, pin.inch);
        Files.writeString(file, pin.step.text());
        assertThat(Call.of("pmi", file).out()).contains("inches", "Ø20 +0.012/−0.002");
        assertThat(Call.of("pmi", file, "--display-unit", "mm").out()).contains("Ø508 +0.3048/−0.0508");
        JsonNode json = Call.of("pmi", file, "--json").json();
        assertThat(json.at("/dimensions/0/nominal").asDouble()).isCloseTo(508, within(1e-9));
        assertThat(List.of(json.get("unit").asText(), json.get("textUnit").asText()))
                .containsExactly("mm", "in");
    }
}
