package io.github.unhinge.format.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.format.reader.PartialModel;
import io.github.unhinge.format.reader.PreviewRequest;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.StepBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepPreviewTest {
    @TempDir
    private Path folder;

    private final StepBuilder step = new StepBuilder();
    private final StepBuilder.Product whole = step.product("whole");
    private final List<PartialModel> offered = new ArrayList<>();

    private String addBar(double radius, double height, double x) {
        String bar = step.bar(radius, height);
        step.place(step.product("bar", bar), whole, step.axes(new Vec3(x, 0, 0), Vec3.Z));
        return bar;
    }

    private Model read(String text, long minBytes) throws IOException, ModelException {
        Path file = Files.writeString(folder.resolve("top.stp"), text);
        PreviewRequest request = new PreviewRequest(minBytes, partial -> {
            assertThat(partial.readyNodes()).isEmpty();
            offered.add(partial);
        });
        return ModelFile.read(
                file, TessellationQuality.NORMAL, ImportScope.WHOLE, Progress.UNWATCHED, opened -> {}, request);
    }

    private void assertEstimate(Vec3 min, Vec3 max) {
        assertThat(offered).hasSize(1);
        assertThat(offered.get(0).estimate().min().distanceTo(min)).isLessThan(1e-9);
        assertThat(offered.get(0).estimate().max().distanceTo(max)).isLessThan(1e-9);
    }

    @Test
    void theBoundsAreEstimatedBeforeAnyPartIsMeshed() throws Exception {
        addBar(1, 30, 0);
        addBar(5, 2, 100);
        read(step.text(), 0);

        assertEstimate(new Vec3(-1, -5, 0), new Vec3(105, 5, 30));
        assertThat(offered.get(0).readyNodes()).hasSize(2);
    }

    @Test
    void aPartThatTheFileHidesIsNeitherShownNorFramed() throws Exception {
        addBar(1, 3, 0);
        addBar(1, 3, 10);
        step.add("INVISIBILITY((%s))", step.paint(addBar(1, 3, 900), 1, 0, 0));

        assertThat(Models.assembly(read(step.text(), 0)).instances()).hasSize(3);
        assertEstimate(new Vec3(-1, -1, 0), new Vec3(11, 1, 3));
        assertThat(offered.get(0).parts()).hasSize(2);
    }

    @Test
    void linkedFilesArePreviewedAndCountTowardTheSize() throws Exception {
        Files.writeString(folder.resolve("a.stp"), StepLinksTest.bar(4));
        Files.writeString(folder.resolve("b.stp"), StepLinksTest.bar(7));
        String top = StepLinksTest.assemblyOf("a.stp", "b.stp", "missing.stp", "a.stp");
        read(top, top.length() + 1);

        assertEstimate(new Vec3(-1, -1, 0), new Vec3(31, 1, 7));
        assertThat(offered.get(0).readyNodes()).hasSize(3);
    }

    @Test
    void aSmallFileAndASingleBodyHaveNoPreview() throws Exception {
        addBar(1, 3, 0);
        read(step.text(), 0);
        addBar(1, 3, 10);
        read(step.text(), step.text().length() + 1);

        assertThat(offered).isEmpty();
    }

    @Test
    void theLargestPartsAreMeshedFirstThoughTheFileHasThemLast() throws Exception {
        int cores = Parallel.count();
        IntStream.range(0, 4 * cores).forEach(i -> addBar(1, 1, 3 * i));
        // With two large parts for each core, the first that any core finishes is large, and so is its next.
        IntStream.range(0, 2 * cores).forEach(i -> addBar(1, 50, -3 * i));
        List<Node> first = new ArrayList<>();
        Progress watching = new Progress(fraction -> {
            if (first.isEmpty() && !offered.isEmpty()) {
                first.addAll(offered.get(0).readyNodes());
            }
        });
        Path file = Files.writeString(folder.resolve("top.stp"), step.text());
        ModelFile.read(
                file,
                TessellationQuality.NORMAL,
                ImportScope.WHOLE,
                watching,
                opened -> {},
                new PreviewRequest(0, offered::add));

        assertThat(first)
                .isNotEmpty()
                .allMatch(node -> node.body().mesh().bounds().size().z() == 50);
    }

    @Test
    void theModelAndItsWarningsAreTheSameWithAPreviewAsWithout() throws Exception {
        IntStream.rangeClosed(1, 6).forEach(i -> addBar(i, 2 * i, 20 * i));
        String text = step.text().replaceAll("(CYLINDRICAL_SURFACE\\('',)#\\d+(,[25]\\.)", "$1#999999$2");
        Model plain = read(text, Long.MAX_VALUE);
        Model previewed = read(text, 0);

        assertThat(offered).hasSize(1);
        assertThat(previewed.warnings()).isNotEmpty().isEqualTo(plain.warnings());
        assertThat(Models.assembly(previewed).fingerprint())
                .isEqualTo(Models.assembly(plain).fingerprint());
    }

    @Test
    void anAssemblyThatHoldsItselfIsRefusedWithNoPreview() {
        addBar(1, 3, 0);
        addBar(1, 3, 10);
        StepBuilder.Product inner = step.product("inner");
        StepBuilder.Product innermost = step.product("innermost");
        step.place(inner, whole, step.axes(Vec3.ZERO, Vec3.Z));
        step.place(innermost, inner, step.axes(Vec3.ZERO, Vec3.Z));
        step.place(inner, innermost, step.axes(Vec3.ZERO, Vec3.Z));

        assertThatThrownBy(() -> read(step.text(), 0)).hasMessageContaining("inside itself");
        assertThat(offered).isEmpty();
    }
}
