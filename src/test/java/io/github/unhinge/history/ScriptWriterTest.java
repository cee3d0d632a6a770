package io.github.unhinge.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.move.script.Script;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.testing.Histories;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.ViewState;
import org.junit.jupiter.api.Test;

class ScriptWriterTest {
    private final Assembly cube = Models.assembly(Models.cube());
    private final History history = new History(ViewState.start(cube.bounds().sphere(), UpAxis.Y, Randoms.PANE));

    /** From a start that has nothing in common with the history's. */
    private static ViewState replay(String script, Assembly assembly) throws ScriptException {
        History other = new History(ViewState.start(Sphere.UNIT, UpAxis.Z, new Viewport(50, 900)));
        Histories.run(
                other,
                assembly,
                "follow off; lens -near 1 -far 2; section x; measure distance 0 0 0 1 0 0; hide "
                        + assembly.instances().get(0).partName());
        new Script("copied", script.lines().toList()).run(new Viewport(7, 5), command -> other.run(command, assembly));
        return other.state();
    }

    @Test
    void aStateOrThePathToItReplaysToTheSameBits() throws ScriptException {
        Histories.grow(history, cube, new Randoms(3), 300);
        for (HistoryEntry entry : history.entries()) {
            assertThat(replay(ScriptWriter.ofState(entry, cube), cube)).isEqualTo(entry.state());
            String path = ScriptWriter.ofPath(entry, cube);
            assertThat(replay(path, cube)).isEqualTo(entry.state());
            assertThat(path)
                    .doesNotContain("# The outcome")
                    .endsWith(entry.move() == null ? "\n" : entry.move().text() + "\n");
        }
    }

    @Test
    void aPathStillReplaysOnceTheModelHasBeenEdited() throws ScriptException {
        Histories.run(history, cube, "zoom 3; frame; section z; hide default; tumble -aa 10");
        Assembly edited = Models.assembly(Models.obj("o lid\n" + Models.boxText(Vec3.ZERO, new Vec3(5, 6, 7))));
        assertThat(replay(ScriptWriter.ofPath(history.current(), edited), edited))
                .isEqualTo(history.state()
                        .withInspection(history.state().inspection().withParts(PartFilter.AS_IN_FILE)));
    }
}
