package io.github.unhinge.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.SetPivot;
import io.github.unhinge.move.Syntax;
import io.github.unhinge.move.Turn;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.ViewState;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final Mesh mesh = Models.cube().mesh();
    private final History history = new History(ViewState.start(mesh.bounds().sphere(), UpAxis.Y, Randoms.PANE));

    private Entry run(String line) {
        Syntax.parse(line, Randoms.PANE).forEach(command -> history.run(command, mesh));
        return history.current();
    }

    @Test
    void aMoveAfterAnUndoBeginsABranchAndDiscardsNothing() {
        Entry fork = run("roll 1");
        Entry first = run("roll 2; roll 3");
        Entry second = run("undo 2; yaw 4");
        assertThat(second.parent()).isSameAs(fork);
        assertThat(history.entries()).hasSize(5);
        assertThat(history.isOnPath(first)).isFalse();
        history.goTo(first);
        assertThat(history.entries())
                .filteredOn(history::isOnPath)
                .extracting(Entry::index)
                .containsExactly(0, 1, 2, 3);
    }

    @Test
    void redoTakesTheBranchLastVisitedAndBothStopAtTheEnds() {
        Entry first = run("roll 1; roll 2");
        Entry second = run("undo 2; yaw 4");
        assertThat(run("undo 99").index()).isZero();
        assertThat(run("redo 99")).isSameAs(second);
        history.goTo(first);
        assertThat(run("undo 1e12; redo 1e12")).isSameAs(first);
    }

    @Test
    void theTextOfARandomHistoryReplaysToTheSameBits() {
        Randoms random = new Randoms(15);
        History replay = new History(history.state());
        for (int round = 0; round < 50; round++) {
            for (Move move : random.moves()) {
                if (move instanceof SetPivot pivot && history.state().camera().depthOf(pivot.point()) <= 0) {
                    continue;
                }
                history.run(move, mesh);
                replay.run(Syntax.parse(move.text(), new Viewport(1, 1)).get(0), mesh);
                assertThat(replay.state()).isEqualTo(history.state());
            }
        }
    }

    @Test
    void aHundredThousandMovesAreAllKept() {
        for (int i = 0; i < 100_000; i++) {
            history.run(new Turn(Turn.Kind.ROLL, 1), mesh);
        }
        assertThat(run("undo 99999").index()).isEqualTo(1);
        history.goTo(history.entries().get(100_000));
        assertThat(history.isOnPath(history.entries().get(50_000))).isTrue();
    }
}
