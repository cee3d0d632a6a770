package io.github.unhinge.render.raster;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.testing.Knot;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunkSchedulerTest {
    private static final List<Chunk> CHUNKS =
            new Knot(200, 20).model(false).mesh().edgeChunks();

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "5, 5", "5, 1", "16, 16", "16, 3"})
    void eachChunkIsTakenOnceThoughSomeWorkersNeverWake(int workers, int awake) {
        ChunkScheduler turns = new ChunkScheduler(CHUNKS, workers);
        assertThat(IntStream.range(0, 100)
                        .mapToObj(turn -> turns.take(turn % awake))
                        .takeWhile(Objects::nonNull))
                .containsExactlyInAnyOrderElementsOf(CHUNKS);
    }
}
