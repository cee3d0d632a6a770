package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Corpus;
import io.github.unhinge.testing.Models;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffCallsTest {
    @TempDir
    Path folder;

    private static JsonNode found(Object... args) throws IOException {
        Call call = Call.of(args);
        assertThat(call.exit()).as(call.err()).isEqualTo(3);
        return new ObjectMapper().readTree(call.out());
    }

    private static Path plate(String name) {
        return Corpus.file("parts/" + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate.stl", "plate.step"})
    void thePlatesGiveWhatIsKnownOfThem(String old) throws IOException {
        assertThat(Call.of("diff", plate(old), plate("plate_fine.stl"), "--json")
                        .json()
                        .get("same")
                        .asBoolean())
                .isTrue();
        for (JsonNode json : List.of(
                found("diff", plate(old), plate("plate_revised.stl"), "--json"),
                found("diff", plate(old), plate("plate_revised_moved.stl"), "--json", "--align"))) {
            assertThat(json.get("changes").findValuesAsText("kind")).containsExactly("added", "removed");
            assertThat(json.at("/changes/0/maximum").asDouble()).isCloseTo(3, within(0.01));
            assertThat(json.at("/changes/1/maximum").asDouble()).isCloseTo(1, within(0.02));
            assertThat(json.at("/holes/0/oldDiameter").asDouble() + " "
                            + json.at("/holes/0/newDiameter").asDouble())
                    .isEqualTo("8.0 10.0");
            assertThat(json.get("holes")).hasSize(1);
        }
        JsonNode walls = found("check", plate(old), "--min-wall", 1.5, "--intersections", "--json");
        assertThat(walls.get("thinnestWall").asDouble()).isCloseTo(1.2, within(1e-5));
        assertThat(walls.get("thinWalls")).hasSize(1);
        assertThat(walls.get("selfIntersections").asInt() + walls.get("clashes").size())
                .isZero();
    }

    @Test
    void anEmptySideIsAllAddedOrRemovedAndAMissingOneIsAMistake() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.stl"));
        Path png = folder.resolve("added.png");
        assertThat(found("diff", "/dev/null", "samples/bracket.obj", "--json", "-o", png)
                        .at("/changes/0/kind")
                        .asText())
                .isEqualTo("added");
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(Arrays.stream(image.getRGB(0, 0, 960, 540, null, 0, 960))
                        .filter(rgb -> (rgb & 255) > (rgb >> 16 & 255) + 90)
                        .count())
                .isGreaterThan(20_000);
        assertThat(found("diff", "samples/bracket.obj", empty, "--json")
                        .at("/changes/0/kind")
                        .asText())
                .isEqualTo("removed");
        assertThat(Call.of("diff", empty, "/dev/null").exit()).isZero();
        assertThat(Call.of("diff", folder.resolve("typo.stl"), empty).exit()).isEqualTo(1);
    }

    @Test
    void aReportListsTheChangesWithTheUsersTextAsText() throws IOException {
        String base = "o base\n" + Models.boxText(Vec3.ZERO, new Vec3(9, 1, 9));
        Path old = Files.writeString(
                folder.resolve("old.obj"), base + "o lid\n" + Models.boxText(new Vec3(0, 5, 0), new Vec3(9, 6, 9)));
        Path now = Files.writeString(
                folder.resolve("new.obj"), base + "o <b>pin\n" + Models.boxText(new Vec3(1, 2, 1), new Vec3(2, 3, 2)));
        Path svg = folder.resolve("report.svg");
        assertThat(Call.of("diff", old, now, "-o", svg).out()).contains("Added part <b>pin", "Removed part lid");
        assertThat(svg)
                .content()
                .contains(
                        "Old: old.obj · New: new.obj",
                        ">Added<",
                        "part &lt;b&gt;pin",
                        "2 changes of shape; the largest distance is 5, measured on facets. 2 parts differ.");
    }

    @Test
    void checkLooksForWallsAndClashesOnlyWhenAsked() throws IOException {
        Path two = Files.writeString(
                folder.resolve("two.obj"),
                "o a\n" + Models.boxText(Vec3.ZERO, new Vec3(2, 2, 2)) + "o b\n"
                        + Models.boxText(Vec3.X, new Vec3(3, 2, 2)));
        assertThat(Call.of("check", two, "--json").json().has("clashes")).isFalse();
        JsonNode json = found("check", two, "--intersections", "--json");
        assertThat(json.at("/clashes/0/a").asText() + " "
                        + json.at("/clashes/0/b").asText())
                .isEqualTo("/two.obj/a /two.obj/b");
        assertThat(Call.of("check", two, "--min-wall", 2, "--overhang", 45, "--json")
                        .json()
                        .get("thinWalls"))
                .isEmpty();
    }
}
