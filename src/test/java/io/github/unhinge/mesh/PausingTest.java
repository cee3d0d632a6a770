package io.github.unhinge.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.mesh.detail.LevelsOfDetail;
import io.github.unhinge.task.PausablePool;
import io.github.unhinge.testing.Knot;
import io.github.unhinge.testing.Models;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PausingTest {
    private final Mesh mesh = Models.mesh(new Knot(400, 50).model(false));

    @Test
    void aPauseHoldsTheBuildingOfTheTriangleIndex() {
        assertHeld(mesh::triangles);
    }

    @Test
    void aPauseHoldsTheBuildingOfTheLevelsOfDetail() {
        assertHeld(() -> new LevelsOfDetail(mesh));
    }

    private void assertHeld(Runnable build) {
        PausablePool pool = new PausablePool();
        pool.pause(Duration.ofDays(1));
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        CompletableFuture<Void> built = CompletableFuture.runAsync(
                () -> {
                    worker.complete(Thread.currentThread());
                    build.run();
                },
                pool);
        while (!built.isDone() && worker.join().getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        assertThat(built).isNotDone();
    }
}
