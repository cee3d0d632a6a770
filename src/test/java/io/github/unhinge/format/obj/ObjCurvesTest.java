package io.github.unhinge.format.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Close;
import io.github.unhinge.testing.Models;
import org.junit.jupiter.api.Test;

class ObjCurvesTest {
    /** A quarter of the unit circle. */
    static final String ARC =
            "v 1 0 0\nv 1 1 0 0.7071067811865476\nv 0 1 0\ncstype rat bspline\ndeg 2\ncurv 0 1 1 2 3\nparm u 0 0 0 1 1 1\nend\n";

    @Test
    void aRationalCurveLiesOnItsCircle() {
        Model model = Models.obj(ARC);
        Mesh mesh = Models.mesh(model);
        assertThat(mesh.vertexCount()).isGreaterThan(8);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            assertThat(mesh.position(vertex).length()).isCloseTo(1, within(1e-6));
        }
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aBezierCurveIsDrawnOverItsRangeOnly() {
        Mesh mesh = Models.mesh(
                Models.obj("v 0 0 0\nv 2 4 0\nv 4 0 0\ncstype bezier\ndeg 2\ncurv 0 0.5 -3 -2 -1\nparm u 0 1\nend\n"));
        Close.assertClose(mesh.bounds().max(), new Vec3(2, 2, 0), 1e-6);
    }

    @Test
    void aCurveWithTooFewKnotsIsLostAndNamed() {
        Model model = Models.obj(ARC.replace("0 0 0 1 1 1", "0 0 1 1") + "f 1 2 3\nf 3 2 1\n");
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("line 6") && warning.contains("parm"));
    }
}
