package io.github.unhinge.workspace.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Histories;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.SimulatedWindow;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceSave;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnsavedWorkTest {
    @TempDir
    Path folder;

    private JournalStore store;
    private Path model;
    private Path job;

    @BeforeEach
    void saveAJob() throws Exception {
        store = new JournalStore(folder.resolve("state"));
        model = Files.writeString(folder.resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        job = folder.resolve("job.unhinge");
        open(model).run("roll 1; name-view old").saveAs(job);
    }

    private SimulatedWindow open(Path file) throws Exception {
        return SimulatedWindow.open(store, file);
    }

    private Optional<UnsavedWork> offered() throws Exception {
        return open(job).workspace.unsavedWork();
    }

    @Test
    void theWorkOfAKilledWindowComesBackAsItWasLeft() throws Exception {
        SimulatedWindow killed =
                open(job).run("yaw 2; name-view new; delete-view old").run("yaw 3; undo");
        killed.workspace.setDisplay(DisplaySettings.DEFAULT.with(DisplaySettings.HANDLES, true));
        killed.run("");

        assertThat(offered().orElseThrow().newMoves()).isEqualTo(2);
        Workspace restored = open(job).restore().workspace;

        assertThat(Histories.describe(restored.history())).isEqualTo(Histories.describe(killed.workspace.history()));
        assertThat(restored.display().get(DisplaySettings.HANDLES)).isTrue();
        assertThat(restored.file()).isEqualTo(job);
        assertThat(restored.isModified()).isTrue();
    }

    @Test
    void restoredWorkIsOfferedAgainUntilItIsSaved() throws Exception {
        open(job).run("yaw 2");
        open(job).restore();

        open(job).restore().run("delete-view old").saveAs(job);

        assertThat(offered()).isEmpty();
        assertThat(open(job).moves()).containsExactly("roll 1", "yaw 2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void declinedWorkIsNotOfferedAgainAndStaysInTheModelsHistory(boolean modelOpenedFirst) throws Exception {
        open(job).run("yaw 2");
        if (modelOpenedFirst) {
            open(model).run("");
        }

        offered().orElseThrow().decline();

        assertThat(offered()).isEmpty();
        assertThat(open(model).moves()).contains("yaw 2");
    }

    @Test
    void workThatTheUserChoseNotToSaveIsOfferedOnlyIfMoreFollows() throws Exception {
        SimulatedWindow window = open(job).run("yaw 2");
        open(model).run("");
        window.workspace.markDiscarded();
        window.run("");
        assertThat(offered()).isEmpty();

        window.run("yaw 3");

        assertThat(offered()).isPresent();
    }

    @Test
    void workDoneOrSavedElsewhereIsNotOffered() throws Exception {
        Path other = folder.resolve("other.unhinge");
        open(job).run("yaw 2").saveAs(other).run("yaw 3");
        open(model).run("yaw 4");
        open(job).run("undo");

        assertThat(offered()).isEmpty();
        assertThat(open(other).restore().moves()).containsExactly("roll 1", "yaw 2", "yaw 3");
    }

    @Test
    void aKillJustAfterASaveLeavesNothingToOffer() throws Exception {
        WorkspaceSave.save(open(job).run("yaw 2").workspace.snapshot(), job);

        assertThat(offered()).isEmpty();
    }

    @Test
    void theOfferOutlastsOtherWindowsOnTheModelWithoutUndoingTheirWork() throws Exception {
        open(job).run("yaw 2; name-view new");
        open(model).run("delete-view new");
        for (int i = 1; i <= 6; i++) {
            SimulatedWindow.openAfresh(store, model).run("pitch " + i);
        }

        assertThat(open(model).workspace.namedViews().names()).containsExactly("old");
        assertThat(open(job).restore().moves()).containsExactly("roll 1", "yaw 2");
    }

    @Test
    void restoringKeepsWhatWasSavedToTheFileMeanwhile() throws Exception {
        open(job).run("yaw 2");
        open(job).run("pitch 3; name-view later").saveAs(job);

        SimulatedWindow restored = open(job).restore();

        assertThat(restored.moves()).containsExactly("roll 1", "pitch 3", "yaw 2");
        assertThat(restored.workspace.history().current().move().text()).isEqualTo("yaw 2");
        assertThat(restored.workspace.namedViews().names()).containsExactly("old", "later");
    }
}
