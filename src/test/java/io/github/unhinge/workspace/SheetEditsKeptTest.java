package io.github.unhinge.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.SimulatedWindow;
import io.github.unhinge.view.sheet.DetailView;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.sheet.ItemPlacement;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetOffset;
import io.github.unhinge.view.sheet.SheetPlace;
import io.github.unhinge.view.sheet.TitleField;
import io.github.unhinge.workspace.journal.JournalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetEditsKeptTest {
    private static final String THREE_LENGTHS =
            "measure distance 0 0 0 1 0 0; measure distance 0 0 0 0 2 0; measure distance 0 0 0 0 0 3; ";
    private static final String EDITS = THREE_LENGTHS
            + "detail 1 2 3 -radius 0.5 -scale 5:2; sheet-move measure:2 -offset 3 -4 -view detail:1; "
            + "sheet-move iso -at 90 7 -sheet 2 -size 40; title-block author \"A. N. Other\"; title-block title \"\"; hole-origin 1 0 0; ";
    private static final SheetEdits EDITED = new SheetEdits(
            List.of(new DetailView(new Vec3(1, 2, 3), 0.5, new DrawingScale(5, 2), null)),
            Map.of(
                    "measure:2",
                    placed(3, -4, "detail:1"),
                    "iso",
                    ItemPlacement.at(new SheetPlace(new SheetOffset(90, 7), 2, 40))),
            Map.of(TitleField.AUTHOR, "A. N. Other", TitleField.TITLE, ""),
            Vec3.X);

    @TempDir
    Path folder;

    private JournalStore store;
    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        store = new JournalStore(folder.resolve("state"));
        model = Files.writeString(folder.resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
    }

    private static ItemPlacement placed(double x, double y, @Nullable String view) {
        return new ItemPlacement(new SheetOffset(x, y), view);
    }

    private SimulatedWindow open(Path file) throws Exception {
        return SimulatedWindow.open(store, file);
    }

    private static SheetEdits after(String moves) {
        return Models.workspace(Models.cube(), moves).state().sheet();
    }

    @Test
    void editsComeBackFromTheKeptHistoryAWorkspaceAndAPackAndCanStillBeUndone() throws Exception {
        open(model).run(EDITS);
        SimulatedWindow kept = open(model);
        assertThat(kept.workspace.state().sheet()).isEqualTo(EDITED);
        Pack.write(kept.workspace.snapshot(), folder.resolve("job.unhingez"), Progress.UNWATCHED);
        kept.saveAs(folder.resolve("job.unhinge"));

        for (String name : List.of("job.unhinge", "job.unhingez")) {
            SimulatedWindow window = open(folder.resolve(name));
            assertThat(window.workspace.state().sheet()).isEqualTo(EDITED);
            assertThat(window.run("undo 6").workspace.state().sheet()).isEqualTo(SheetEdits.NONE);
        }
    }

    @Test
    void editsOutliveAChangeOfTheModel() throws Exception {
        open(model).run(EDITS);
        Files.writeString(model, Models.boxText(Vec3.ZERO, new Vec3(4, 2, 3)));

        assertThat(open(model).workspace.state().sheet()).isEqualTo(EDITED);
    }

    @Test
    void goingToAnEarlierViewLeavesTheEdits() {
        assertThat(after("name-view first; roll 5; " + EDITS + "recall first; previous-view"))
                .isEqualTo(EDITED);
        assertThat(after("note 0 0 0 -text a; title-block number 7; roll 5; recall-note 1")
                        .text(TitleField.NUMBER))
                .contains("7");
    }

    @Test
    void editsFollowTheirMeasurementsAndDetailsWhenOthersAreDeleted() {
        assertThat(after(EDITS + "unmeasure 1").placements()).containsOnlyKeys("measure:1", "iso");
        assertThat(after(EDITS + "unmeasure 2").placements()).containsOnlyKeys("iso");
        assertThat(after(EDITS + "unmeasure all").placements()).containsOnlyKeys("iso");
        assertThat(after(EDITS + "detail 0 0 0 -radius 1; sheet-move measure:3 -view detail:2; remove-detail 1")
                        .placements())
                .isEqualTo(Map.of("iso", EDITED.placement("iso"), "measure:3", placed(0, 0, "detail:1")));
    }

    @Test
    void twoWindowsKeepTheEditsOfBothOnTheMeasurementsThatTheyMeant() throws Exception {
        Path job = folder.resolve("job.unhinge");
        open(model).run(THREE_LENGTHS).saveAs(job);
        SimulatedWindow first = open(job);
        SimulatedWindow second = open(job);
        first.run(
                        "detail 0 0 0 -radius 1; sheet-move measure:3 -view detail:1; title-block number 7; hole-origin 1 0 0")
                .save();
        second.run("unmeasure 1; detail 1 1 1 -radius 2; sheet-move measure:1 -offset 5 0; title-block author Me")
                .save();

        assertThat(open(job).workspace.state().sheet())
                .isEqualTo(new SheetEdits(
                        List.of(
                                new DetailView(new Vec3(1, 1, 1), 2, null, null),
                                new DetailView(Vec3.ZERO, 1, null, null)),
                        Map.of("measure:1", placed(5, 0, null), "measure:2", placed(0, 0, "detail:2")),
                        Map.of(TitleField.NUMBER, "7", TitleField.AUTHOR, "Me"),
                        Vec3.X));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "detail 0 0 0 -radius 0 | radius must be above 0",
                "remove-detail 1 | there is no detail 1",
                "sheet-move side | is not an item of the sheet",
                "sheet-move measure:1 -offset 1 1 | there is no measurement 1",
                "sheet-move front -offset 1 1 | takes a position on the paper",
                "sheet-move overall:x -at 1 1 | moves with its view",
                "sheet-move iso -size 40 | need a position on the paper",
                "sheet-move iso -at 1 1 -sheet 0 | must be from 1",
                "sheet-move front -view top | only an annotation",
                "sheet-move overall:x -view detail:2 | there is no detail 2",
                "title-block colour red | is not one of title"
            })
    void anEditOfWhatIsNotThereIsRefused(String move, String cause) {
        assertThatThrownBy(() -> after(move)).hasMessageContaining(cause);
    }
}
