package io.github.unhinge.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.document.Model;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Models;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A small sound file, to be damaged by {@link Mutations} and by the fuzzer.
 *
 * @param pack makes the file from the bytes; for an archive, so that damage reaches what is inside it
 */
public record Specimen(String name, Supplier<byte[]> content, UnaryOperator<byte[]> pack) {
    public static Specimen of(String name, byte[] bytes) {
        return packed(name, bytes, UnaryOperator.identity());
    }

    public static Specimen of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Specimen packed(String name, byte[] bytes, UnaryOperator<byte[]> pack) {
        return new Specimen(name, bytes::clone, pack);
    }

    public byte[] bytes() {
        return content.get();
    }

    /** Reads damaged bytes, which must end in a sound mesh, cameras alone, or a short refusal. Returns whether it opened. */
    boolean opens(byte[] damaged) {
        try {
            Model model = ModelFile.read(name, pack.apply(damaged));
            if (model.warnings().contains("the file holds cameras, and no faces, lines or points")) {
                assertThat(model.cameras()).isNotEmpty();
                return true;
            }
            Mesh mesh = Models.mesh(model);
            assertThat(mesh.vertexCount()).isPositive();
            assertThat(mesh.bounds().size().maxAbs()).isFinite();
            return true;
        } catch (ModelException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith(name + ": ")
                    .hasLineCount(1)
                    .hasSizeLessThan(300)
                    .doesNotContain("Exception", "-Xmx");
            return false;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
