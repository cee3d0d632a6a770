package io.github.unhinge.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.picture.PictureFile;
import io.github.unhinge.history.ScriptWriter;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.move.picture.SetPicture;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Releases;
import io.github.unhinge.testing.SimulatedWindow;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.workspace.journal.JournalStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that several windows, or several runs of one, do on a model, a workspace or a pack. */
class KeptWorkTest {
    private static final String THREE_PAIRS = "pair 0 0 0 10 20; pair 1 0 0 30 40; pair 0 2 0 50 60";

    @TempDir
    Path folder;

    private JournalStore store;
    private Path model;
    private Path photo;

    @BeforeEach
    void writeFiles() throws IOException {
        store = new JournalStore(folder.resolve("state"));
        model = Files.writeString(folder.resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        photo = Files.copy(Path.of(Releases.fixtures(2), "photo.png"), folder.resolve("photo.png"));
    }

    private SimulatedWindow open(Path... files) throws Exception {
        return SimulatedWindow.open(store, files);
    }

    private String placePhoto() {
        return SetPicture.photo(new PictureFile(photo), null).text() + "; ";
    }

    private static String note(String text) {
        return "note 0 0 0 -text " + text + "; ";
    }

    private Path savedJob(String moves) throws Exception {
        Path job = folder.resolve("job.unhinge");
        open(model).run(moves).saveAs(job);
        return job;
    }

    /** Packs a model as its sender would, with no journal here. */
    private Path receive(Path packed, String moves) throws Exception {
        Path pack = folder.resolve("review.unhingez");
        Workspace sent = SimulatedWindow.openAfresh(new JournalStore(folder.resolve("sender")), packed)
                .run(moves)
                .workspace;
        Pack.write(sent.snapshot(), pack, Progress.UNWATCHED);
        return pack;
    }

    @Test
    void aTitleBlockBelongsToItsModelAndOutlastsARestart() throws Exception {
        open(model).set(SheetSettings.TITLE, "Spacer").set(SheetSettings.PAPER, Paper.A3);

        assertThat(open(Files.copy(model, folder.resolve("other.obj")))
                        .workspace
                        .display()
                        .get(SheetSettings.TITLE))
                .isEmpty();
        assertThat(open(model).workspace.display().get(SheetSettings.TITLE)).isEqualTo("Spacer");
        assertThat(open(model).workspace.display().get(SheetSettings.PAPER)).isEqualTo(Paper.A3);
    }

    @Test
    void placingTheSamePhotoAgainKeepsItsPairsAndOpacity() throws Exception {
        open(model).run(placePhoto() + "picture camera -opacity 0.3; " + THREE_PAIRS);
        Backdrop.Photo again = open(model).run(placePhoto()).photo();

        assertThat(again.pairs()).hasSize(3);
        assertThat(again.opacity()).isEqualTo(0.3);
    }

    @Test
    void replacingPairingAndRemovingAPictureCanBeUndoneAfterARestart() throws Exception {
        open(model).run(placePhoto() + THREE_PAIRS + "; unpair 1; picture camera other.png; remove-picture camera");
        SimulatedWindow next = open(model);

        assertThat(next.workspace.state().backdrops().all()).isEmpty();
        assertThat(next.run("undo").photo().pairs()).isEmpty();
        assertThat(next.run("undo").photo().pairs())
                .extracting(pair -> pair.pixel().x())
                .containsExactly(30.0, 50.0);
        assertThat(next.run("undo").photo().pairs()).hasSize(3);
        assertThat(next.photo().picture().problem()).isEmpty();
    }

    @Test
    void windowsThatAreGivenMovesLeaveThePhotoTheNotesAndTheSettings() throws Exception {
        open(model)
                .run(placePhoto() + note("mine") + THREE_PAIRS)
                .set(SheetSettings.MATERIAL, "Brass")
                .set(RenderOptions.OVERALL, true);
        for (int i = 0; i < 7; i++) {
            SimulatedWindow.openAfresh(store, model)
                    .set(RenderOptions.DASHED, true)
                    .run(i % 2 == 0 ? "view top" : placePhoto() + "roll " + i);
        }

        SimulatedWindow next = open(model);
        assertThat(next.photo().pairs()).hasSize(3);
        assertThat(next.notes()).containsExactly("mine");
        assertThat(next.workspace.display().get(SheetSettings.MATERIAL)).isEqualTo("Brass");
        assertThat(next.workspace.display().get(RenderOptions.OVERALL)).isTrue();
        assertThat(next.workspace.state().camera().frame().w()).isEqualTo(Vec3.Y);
    }

    @Test
    void whatWasDeletedAfterAMergeStaysDeleted() throws Exception {
        open(model).run(placePhoto() + note("mine"));
        SimulatedWindow.openAfresh(store, model).run("view top");
        open(model).run("unmeasure 1; remove-picture camera");

        assertThat(open(model).notes()).isEmpty();
        assertThat(open(model).workspace.state().backdrops().all()).isEmpty();
    }

    @Test
    void aWorkspaceThatIsMovedWithItsFilesFindsThePicturesOfEveryEntry() throws Exception {
        Path job = savedJob(placePhoto() + THREE_PAIRS + "; remove-picture all");
        assertThat(job)
                .content(StandardCharsets.UTF_8)
                .doesNotContain(folder.getFileName().toString());
        Path moved = Files.createDirectory(folder.resolve("moved"));
        for (Path file : List.of(job, model, photo)) {
            Files.move(file, moved.resolve(file.getFileName()));
        }

        SimulatedWindow window = open(moved.resolve("job.unhinge")).run("undo");
        assertThat(window.photo().picture().problem()).isEmpty();
        String script = ScriptWriter.ofPath(window.workspace.history().current(), window.workspace.assembly());
        SimulatedWindow replay = SimulatedWindow.openAfresh(store, moved.resolve("box.obj"));
        for (String line : script.lines().toList()) {
            replay.run(line);
        }
        assertThat(replay.workspace.state()).isEqualTo(window.workspace.state());
    }

    @Test
    void twoWindowsThatSaveOneWorkspaceKeepTheWorkOfBoth() throws Exception {
        Path job = savedJob(placePhoto() + note("old"));
        SimulatedWindow first = open(job, Files.copy(model, folder.resolve("lid.obj")));
        SimulatedWindow second = open(job);
        first.run(note("first") + "view top; name-view a; roll 5; name-view same; pair 0 0 0 1 1")
                .set(SheetSettings.TITLE, "Spacer")
                .save();
        second.run(note("second") + "view left; name-view b; name-view same; pair 1 0 0 2 2")
                .set(SheetSettings.MATERIAL, "Brass")
                .save();

        SimulatedWindow both = open(job);
        assertThat(both.workspace.unsavedWork()).isEmpty();
        assertThat(both.notes()).containsExactly("old", "second", "first");
        assertThat(both.photo().pairs()).hasSize(2);
        assertThat(both.workspace.namedViews().names()).containsExactly("b", "same", "a", "same 2");
        assertThat(both.workspace.display().get(SheetSettings.TITLE)).isEqualTo("Spacer");
        assertThat(both.workspace.display().get(SheetSettings.MATERIAL)).isEqualTo("Brass");
        assertThat(both.workspace.models().all()).hasSize(2);
        assertThat(both.workspace.state().camera())
                .isEqualTo(second.workspace.state().camera());

        first.run(note("third")).save();
        assertThat(open(job).notes()).containsExactlyInAnyOrder("old", "first", "second", "third");
    }

    @Test
    void anotherWindowsDeletionAndRenamingAreTakenOver() throws Exception {
        Path job = savedJob(note("done") + "measure distance 0 0 0 1 0 0");
        SimulatedWindow second = open(job);
        open(job).run("label 2 -name Width; unmeasure 1").save();

        assertThat(second.run(note("new")).save().notes()).containsExactly("Width", "new");
    }

    @Test
    void aFileThatWasPutBackToAnEarlierVersionUndoesNothingAtTheNextSave() throws Exception {
        Path job = savedJob("roll 1");
        SimulatedWindow window = open(job).set(SheetSettings.REVISION, "A").save();
        byte[] earlier = Files.readAllBytes(job);
        window.run(note("later") + "name-view later")
                .set(SheetSettings.REVISION, "B")
                .save();
        Files.write(job, earlier);
        window.save();

        assertThat(open(job).notes()).containsExactly("later");
        assertThat(open(job).workspace.namedViews().names()).containsExactly("later");
        assertThat(open(job).workspace.display().get(SheetSettings.REVISION)).isEqualTo("B");
    }

    @Test
    void aSaveThatWasPreparedBeforeAnotherWindowSavedIsNotCommitted() throws Exception {
        Path job = savedJob("roll 1");
        try (WorkspaceSave slow =
                WorkspaceSave.prepare(open(job).run(note("slow")).workspace.snapshot(), job)) {
            open(job).run(note("quick")).save();
            assertThatThrownBy(slow::commit).isInstanceOf(ChangedFileException.class);
        }
        assertThat(open(job).notes()).containsExactly("quick");
    }

    @Test
    void workThatIsSavedToAPackGoesWhereThePackGoes() throws Exception {
        Path pack = receive(model, note("sent"));
        SimulatedWindow window = open(pack);
        assertThat(window.workspace.isModified()).isFalse();
        assertThat(window.run(note("mine") + placePhoto()).workspace.isModified())
                .isTrue();
        assertThat(window.save().run(THREE_PAIRS).save().workspace.isModified()).isFalse();
        assertThat(open(pack).workspace.unsavedWork()).isEmpty();
        Files.delete(photo);
        Files.delete(model);

        SimulatedWindow moved = open(Files.move(pack, folder.resolve("moved.unhingez")));
        assertThat(moved.notes()).containsExactly("sent", "mine");
        assertThat(moved.photo().pairs()).hasSize(3);
        assertThat(moved.photo().picture().problem()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPackThatIsReceivedAgainOffersTheWorkDoneOnTheLast(boolean saved) throws Exception {
        SimulatedWindow window = open(receive(model, note("sent"))).run(note("mine"));
        if (saved) {
            window.save();
        }
        Path revised = Files.writeString(folder.resolve("box-b.obj"), Models.boxText(Vec3.ZERO, new Vec3(2, 2, 3)));
        Path pack = receive(revised, note("again"));

        assertThat(open(pack).notes()).containsExactly("again");
        assertThat(open(pack).restore().save().notes()).containsExactlyInAnyOrder("sent", "mine", "again");
        assertThat(open(pack).workspace.unsavedWork()).isEmpty();
        assertThat(open(pack).workspace.assembly().bounds().size().x()).isEqualTo(2);
    }

    @Test
    void workOnAPackThatWasDiscardedOrDeclinedIsNotOfferedAgain() throws Exception {
        Path pack = receive(model, "roll 1");
        open(pack).run(note("discarded")).quitWithoutSaving();
        assertThat(open(receive(model, "roll 2")).workspace.unsavedWork()).isEmpty();

        open(pack).run(note("saved")).save().run(note("discarded")).quitWithoutSaving();
        assertThat(open(pack).workspace.unsavedWork()).isEmpty();
        receive(model, "roll 3");
        assertThat(open(pack).restore().notes()).containsExactly("saved");

        open(pack).workspace.unsavedWork().orElseThrow().decline();
        assertThat(open(pack).workspace.unsavedWork()).isEmpty();
    }

    @Test
    void twoWindowsThatSaveOnePackKeepBothNotes() throws Exception {
        Path pack = receive(model, "roll 1");
        SimulatedWindow second = open(pack);
        open(pack).run(note("first") + placePhoto()).save();
        second.run(note("second")).save();

        assertThat(open(pack).notes()).containsExactly("second", "first");
        assertThat(open(pack).photo().picture().problem()).isEmpty();
        assertThat(open(pack).workspace.unsavedWork()).isEmpty();
    }

    @Test
    void aPackThatIsReplacedWhileItIsOpenKeepsItsNewModelAndGainsTheWork() throws Exception {
        SimulatedWindow window = open(receive(model, placePhoto())).run(note("mine"));
        Path revised = Files.writeString(folder.resolve("box-b.obj"), Models.boxText(Vec3.ZERO, new Vec3(2, 2, 3)));
        Path pack =
                receive(
                        revised,
                        "picture top "
                                + MoveText.quoted(List.of(Files.copy(photo, folder.resolve("plan.png"))
                                        .toString())) + "; " + placePhoto() + note("again"));
        window.save();

        SimulatedWindow next = open(pack);
        assertThat(next.notes()).containsExactly("mine", "again");
        assertThat(next.workspace.assembly().bounds().size().x()).isEqualTo(2);
        assertThat(next.workspace.state().backdrops().all()).hasSize(2);
        assertThat(next.workspace.warnings()).isEmpty();
    }

    @Test
    void aPackThatHasGoneIsNotReplacedByOneWithoutItsModel() throws Exception {
        Path pack = receive(model, "roll 1");
        SimulatedWindow window = open(pack).run(note("mine"));
        Files.delete(pack);

        assertThatThrownBy(window::save).isInstanceOf(ModelException.class).hasMessageContaining("review.unhingez");
        assertThat(pack).doesNotExist();
    }

    @Test
    void aKilledWindowsWorkIsOfferedByTheWorkspaceThatItsPackWasSavedAs() throws Exception {
        Path job = folder.resolve("job.unhinge");
        open(receive(model, "roll 1")).run(note("saved")).saveAs(job).run(note("unsaved"));

        assertThat(open(job).restore().notes()).containsExactly("saved", "unsaved");
    }
}
