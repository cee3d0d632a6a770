package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StepCallsTest {
    private static JsonNode info(String... more) throws IOException {
        return new ObjectMapper()
                .readTree(Call.of(Stream.concat(
                                        Stream.of("info", "samples/bearing-flange.step", "--json"), Stream.of(more))
                                .toArray())
                        .out());
    }

    @Test
    void infoCountsSolidsAndCadFacesInMillimetres() throws IOException {
        assertThat(Stream.of("format", "unit", "solids", "cadFaces")
                        .map(info()::get)
                        .map(JsonNode::asText))
                .containsExactly("step", "mm", "1", "27");
    }

    @Test
    void theQualitySetsTheNumberOfTriangles() throws IOException {
        assertThat(info("--quality", "coarse").get("faces").asInt())
                .isLessThan(info().get("faces").asInt() / 2);
        assertThat(info("--quality", "fine").get("faces").asInt())
                .isGreaterThan(info().get("faces").asInt() * 2);
    }
}
