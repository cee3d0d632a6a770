package io.github.unhinge.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Histories;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.workspace.source.ModelOpener;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceSaveTest {
    @TempDir
    Path folder;

    private Path box;
    private Path slab;
    private Path job;

    @BeforeEach
    void saveAJobWithANamedView() throws Exception {
        box = Files.writeString(folder.resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        slab = Files.writeString(folder.resolve("slab.obj"), Models.boxText(Vec3.ZERO, new Vec3(9, 9, 1)));
        job = folder.resolve("job.unhinge");
        Workspace workspace = open(box, null);
        Histories.run(workspace.history(), workspace.assembly(), "roll 5; name-view mine");
        assertThat(save(workspace)).isEmpty();
    }

    private static Workspace open(Path file, Path modelInstead) throws Exception {
        return LoadedFile.of(List.of(file), modelInstead, ModelOpener.USUAL).start(null, Randoms.PANE);
    }

    private Optional<Path> save(Workspace workspace) throws Exception {
        return WorkspaceSave.save(workspace.snapshot(), job).map(WorkspaceSave.Backup::copy);
    }

    @Test
    void anotherModelsWorkspaceIsKeptAndNoBackupReplacesAnEarlierOne() throws Exception {
        Path first = save(open(slab, null)).orElseThrow();
        Path second = save(LoadedFile.of(Sample.KNOT).start(null, Randoms.PANE)).orElseThrow();
        Path third = save(LoadedFile.empty().start(null, Randoms.PANE)).orElseThrow();

        assertThat(first).isEqualTo(folder.resolve("job.backup-1.unhinge"));
        assertThat(open(first, null).namedViews().names()).containsExactly("mine");
        assertThat(open(second, null).document().name()).isEqualTo("slab.obj");
        assertThat(open(third, null).document().name()).isEqualTo("knot.obj");
    }

    @Test
    void theSameModelNeedsNoBackupByAnySpellingOrAfterItHasMoved() throws Exception {
        assertThat(save(open(folder.resolve("./box.obj"), null))).isEmpty();
        assertThat(save(open(job, Files.move(box, folder.resolve("moved.obj")))))
                .isEmpty();
    }

    @Test
    void theOpenedFileIsKeptIfAnotherModelHasBeenSavedToItMeanwhile() throws Exception {
        Workspace opened = open(job, null);
        save(open(slab, null));

        assertThat(open(save(opened).orElseThrow(), null).document().name()).isEqualTo("slab.obj");
    }

    @Test
    void aSaveThatIsNotCommittedChangesNothing() throws Exception {
        String before = Files.readString(job);

        WorkspaceSave.prepare(open(slab, null).snapshot(), job).close();

        assertThat(job).hasContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("box.obj", "slab.obj", "job.unhinge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../models/box.obj", "C:\\\\Parts\\\\box.obj"})
    void aMissingModelIsTakenFromBesideTheWorkspaceWithANotice(String written) throws Exception {
        Files.writeString(job, Files.readString(job).replace("box.obj", written));

        Workspace workspace = open(job, null);

        assertThat(workspace.assembly().faceCount()).isEqualTo(6);
        assertThat(workspace.warnings()).singleElement().asString().contains("the box.obj beside it is used");
        assertThat(save(workspace)).isEmpty();
        assertThat(open(job, null).warnings()).isEmpty();
    }
}
