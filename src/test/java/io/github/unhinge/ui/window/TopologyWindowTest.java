package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.testing.QuadMeshes;
import io.github.unhinge.view.Pane;
import io.github.unhinge.workspace.source.Sample;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class TopologyWindowTest {
    private static void awaitVerdict(Driver driver, String start) {
        driver.find(JTextArea.class, verdict -> verdict.getText().startsWith(start));
    }

    @Test
    void polygonsPolesAndVerticesWithNoTwinAreListed() throws ModelException {
        Driver driver = new Driver(Sample.TOADSTOOL.read());
        driver.tab("Model");
        driver.find(JLabel.class, label -> "444".equals(label.getText()));

        driver.click(driver.named(AbstractButton.class, "List Parts"));
        awaitVerdict(driver, "444 quads, 20 triangles and 1 n-gon; 926 triangulated.");
        assertThat(driver.rows("Polygons").get(0)).containsExactly("1", "Cap", "200", "20", "0", "420");

        driver.menu("Inspect", "Check", "Mesh and UVs", "Topology");
        driver.find(JTextArea.class, verdict -> verdict.getText().contains("21 poles"));
        assertThat(driver.rows("Topology")).hasSize(42).first().asString().contains("N-gon", "Mound", "20");
        assertThat(driver.cutOff()).isEmpty();

        driver.menu("Inspect", "Check", "Mesh and UVs", "Symmetry");
        awaitVerdict(driver, "2 of 483 vertices have no mirror match across x = 0");
        assertThat(driver.rows("Symmetry")).hasSize(2).allMatch(row -> row.contains("0.35 cm"));
        driver.click(driver.cell("Symmetry", 0, 1), 1);
        assertThat(Math.abs(driver.awaitMove("Focus")
                        .scene()
                        .state()
                        .camera()
                        .pivot()
                        .x()))
                .isCloseTo(5.2 * Math.sin(Math.toRadians(54)), within(1e-3));
    }

    @Test
    void aDoubleClickMeasuresALoopAndLeavesNothingElse() {
        Driver driver = new Driver(QuadMeshes.model(QuadMeshes.dividedCube(4)));
        Function<Vec3, Point> inFront = point -> driver.at(
                Pane.FRONT, driver.settle().scene().view(Pane.FRONT).camtrans().toPixel(point));
        driver.click(driver.named(AbstractButton.class, "Measure"));
        driver.click(inFront.apply(new Vec3(0, 0.5, 4)), 1);
        driver.awaitMove("Measure");
        List<Measurement> before = driver.settle().scene().state().inspection().measurements();

        // By itself, the first click would turn that measurement into one between two faces.
        driver.click(inFront.apply(new Vec3(2.5, 3, 4)), 2);
        driver.awaitMove("Measure edge loop");
        driver.find(JTable.class, table -> Driver.rowsOf(table).toString().contains("closed loop of 16 edges"));
        assertThat(driver.rows("Measurements")).hasSize(2).last().asString().contains("16");

        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        driver.await(
                "the undo",
                () -> driver.panes
                        .picture()
                        .scene()
                        .state()
                        .inspection()
                        .measurements()
                        .equals(before));
    }
}
