package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.state.FlightLoader;
import io.github.unhinge.ui.state.FlightPreview;
import io.github.unhinge.ui.state.FlightRequest;
import io.github.unhinge.view.flight.Flight;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceSave;
import io.github.unhinge.workspace.source.ModelOpener;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlightLoadingTest {
    private final Hand hand = new Hand(Models.cube());
    private final FlightPreview preview = hand.workbench.preview();
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final FlightLoader loader = new FlightLoader(hand.state, new TaskQueue(work::add, Runnable::run));

    private void ask(Animation.Kind kind) {
        hand.workbench.previewFlight(kind);
        loader.refresh();
    }

    private void finishWork() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
        loader.refresh();
    }

    @Test
    void aFlightPlaysOnceAWorkerHasBuiltIt() {
        hand.run("tumble -aa 40; tumble -aa 30");
        ask(Animation.Kind.HISTORY);
        assertThat(preview.isOpen()).isFalse();
        finishWork();
        assertThat(preview.isPlaying()).isTrue();
        assertThat(preview.flight().orElseThrow().viewCount()).isEqualTo(3);
    }

    @Test
    void aMoveMeanwhileGivesTheFlightUp() {
        ask(Animation.Kind.DOLLY_ZOOM);
        hand.run("tumble -aa 40");
        finishWork();
        assertThat(preview.isOpen()).isFalse();
    }

    @Test
    void aRefusalIsSaidAndLeavesTheShownFlight() {
        ask(Animation.Kind.DOLLY_ZOOM);
        finishWork();
        ask(Animation.Kind.VIEWS);
        finishWork();
        assertThat(hand.state.messages().last().text()).contains("two named views");
        assertThat(preview.isOpen()).isTrue();
        assertThat(preview.kind()).isEqualTo(Animation.Kind.DOLLY_ZOOM);
    }

    @Test
    void theTimesOfAFlightAreSavedAndLastUntilItsViewsChange(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        hand.workbench.open(open(model));
        run("name-view Front; tumble -aa 37.3; name-view Side; zoom 1.7; name-view Close");
        ask(Animation.Kind.VIEWS);
        finishWork();
        hand.workbench.setFlightTime(1, 5);
        assertThat(preview.isOpen()).isTrue();
        Path file = folder.resolve("tour.unhinge");
        WorkspaceSave.save(hand.workbench.workspace().snapshot(), file);

        Workspace reopened = open(file);

        assertThat(timesOf(reopened)).containsExactly(0.0, 5.0, 7.0, 9.0);
        hand.run("tumble -aa 10");
        assertThat(timesOf(hand.workbench.workspace())).containsExactly(0.0, 5.0, 7.0, 9.0);
        run("delete-view Side; name-view Other");
        assertThat(timesOf(hand.workbench.workspace())).containsExactly(0.0, 2.0, 4.0, 6.0);
    }

    private void run(String commands) {
        hand.workbench.edit(
                open -> Syntax.parse(commands, Hand.LAYOUT.framingSize()).forEach(open::run));
    }

    private static Workspace open(Path file) throws Exception {
        return LoadedFile.of(List.of(file), null, ModelOpener.USUAL).start(null, Hand.LAYOUT.framingSize());
    }

    private static List<Double> timesOf(Workspace workspace) {
        Flight flight =
                FlightRequest.of(Animation.Kind.VIEWS, workspace).build().flight();
        return Objects.requireNonNull(flight).times().seconds();
    }
}
