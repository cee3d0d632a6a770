package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.document.Model;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.mesh.TriangleIndex;
import io.github.unhinge.testing.Knot;
import io.github.unhinge.view.Pane;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HoverTest {
    private final Model heavy = new Knot(500, 50).model(false);
    private final Hand hand = new Hand(heavy);
    private final Semaphore answers = new Semaphore(0);
    private final Hover hover = new Hover(answers::release);

    private static <T> T onEventThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        EventQueue.invokeLater(task);
        return task.get();
    }

    private PickQuery probeAt(int vertex) {
        Pixel pixel = hand.pixelOf(Pane.PERSPECTIVE, heavy.mesh().position(vertex));
        var view = hand.navigator.view(Pane.PERSPECTIVE);
        return new PickQuery(
                new GestureStart(hand.workbench.state(), heavy.mesh(), view, pixel, view.camtrans()),
                hand.workbench.display());
    }

    private Optional<Pick> settled(PickQuery probe) throws Exception {
        assertThat(answers.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
        return onEventThread(() -> hover.at(probe));
    }

    @Test
    void aHeavyModelIsPickedLaterAndTheMarkStaysMeanwhile() throws Exception {
        PickQuery first = probeAt(0);
        assertThat(onEventThread(() -> hover.at(first))).as("with no index").isEmpty();
        TriangleIndex.of(heavy.mesh());
        assertThat(onEventThread(() -> hover.at(first))).isEmpty();
        assertThat(settled(first)).isPresent().isEqualTo(first.pick());

        PickQuery second = probeAt(20_000);
        assertThat(onEventThread(() -> hover.at(second))).isEqualTo(first.pick());
        assertThat(settled(second)).isEqualTo(second.pick()).isNotEqualTo(first.pick());
    }

    @Test
    void anAnswerForAnEarlierPictureIsNeverShown() throws Exception {
        TriangleIndex.of(heavy.mesh());
        PickQuery before = probeAt(0);
        onEventThread(() -> hover.at(before));
        assertThat(settled(before)).isPresent();
        hand.run("view top");
        PickQuery after = probeAt(20_000);
        assertThat(onEventThread(() -> hover.at(after))).isEmpty();
        assertThat(settled(after)).isPresent().isEqualTo(after.pick());
    }
}
