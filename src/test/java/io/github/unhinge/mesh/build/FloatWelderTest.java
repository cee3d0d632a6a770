package io.github.unhinge.mesh.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FloatWelderTest {
    @Test
    void verticesAreNumberedAsTheyFirstComeWhileTheTableGrows() {
        Random random = new Random(1);
        int count = 20_000;
        int[] vertices = new int[4 * count];
        Map<List<Double>, Integer> plain = new LinkedHashMap<>();
        int[] expected = new int[count];
        for (int i = 0; i < count; i++) {
            List<Double> position = new ArrayList<>();
            for (int axis = 0; axis < 3; axis++) {
                float value = (random.nextInt(21) - 10) / 3f;
                position.add((double) value);
                vertices[4 * i + axis] = Float.floatToIntBits(value);
            }
            vertices[4 * i + 3] = FloatWelder.hash(vertices[4 * i], vertices[4 * i + 1], vertices[4 * i + 2]);
            plain.putIfAbsent(position, plain.size());
            expected[i] = plain.get(position);
        }
        FloatWelder welder = new FloatWelder();
        int[] numbers = new int[count];
        welder.addAll(vertices, count, numbers);
        assertThat(numbers).isEqualTo(expected);
        assertThat(IntStream.range(0, 3 * welder.count())
                        .mapToDouble(welder::get)
                        .toArray())
                .isEqualTo(plain.keySet().stream()
                        .flatMap(List::stream)
                        .mapToDouble(value -> value)
                        .toArray());
    }
}
