package io.github.unhinge.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;

/** Seeded damage to a file: cuts, flips and repeats. */
public final class Mutations {
    private static final int ROUNDS = 900;

    private Mutations() {}

    /** The specimen opens, and each damaged copy ends in a model or a clear refusal. */
    public static void check(Specimen specimen) {
        check(specimen, ROUNDS);
    }

    public static void check(Specimen specimen, int rounds) {
        assertThat(specimen.opens(specimen.bytes()))
                .as("%s opens undamaged", specimen)
                .isTrue();
        Random random = new Random(specimen.name().hashCode());
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] damaged = mutate(specimen.bytes(), round % 3, random);
            try {
                refused += specimen.opens(damaged) ? 0 : 1;
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError(specimen + ", round " + round + ": " + fault, fault);
            }
        }
        assertThat(refused).as("refusals of damaged copies of %s", specimen).isPositive();
    }

    private static byte[] mutate(byte[] bytes, int kind, Random random) {
        int from = random.nextInt(bytes.length);
        int length = 1 + random.nextInt(Math.min(60, bytes.length - from));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        if (kind == 0 && random.nextBoolean()) {
            return out.toByteArray();
        }
        if (kind == 1) {
            bytes[from] ^= (byte) (1 << random.nextInt(8));
        }
        for (int copies = kind == 2 ? 2 + random.nextInt(12) : kind; copies > 0; copies--) {
            out.write(bytes, from, length);
        }
        out.write(bytes, from + length, bytes.length - from - length);
        return out.toByteArray();
    }
}
