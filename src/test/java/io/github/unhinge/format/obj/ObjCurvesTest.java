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
    void blendersKnotsForACurveOfAnotherDegreeThanThreeAreEvenlySpaced() {
        String corners = "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\ncstype bspline\ndeg 2\n";
        Model ring = Models.obj(
                corners
                        + "curv 0.0 1.0 -1 -2 -3 -4 -1 -2\nparm u 0.0 0.111 0.222 0.333 0.444 0.556 0.667 0.778 0.889 1.0\nend\n");
        assertThat(ring.warnings()).singleElement().asString().contains("its shape may be wrong");
        // A uniform quadratic touches the middle of each side, and comes within an eighth of a side of each corner.
        Mesh mesh = Models.mesh(ring);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            assertThat(mesh.position(vertex).distanceTo(new Vec3(2, 2, 0)))
                    .isBetween(2 - 1e-6, 1.5 * Math.sqrt(2) + 1e-6);
        }
        double chordGap = 0.00015 * Math.hypot(4, 4);
        Close.assertClose(mesh.bounds().size(), new Vec3(4, 4, 0), 2 * chordGap);

        Model path = Models.obj(corners + "curv 0.0 1.0 -1 -2 -3 -4\nparm u 0.0 0 0 0.429 0.571 1 1 1.0\nend\n");
        // One that runs to its end points is two parabolas, (8t - 4t², 2t²) and its mirror image.
        Mesh arch = Models.mesh(path);
        assertThat(arch.bounds().size().y()).isEqualTo(4);
        for (int vertex = 0; vertex < arch.vertexCount(); vertex++) {
            Vec3 at = arch.position(vertex);
            double t = Math.sqrt(Math.min(at.y(), 4 - at.y()) / 2);
            assertThat(at.x()).isCloseTo(8 * t - 4 * t * t, within(1e-4));
        }
    }

    @Test
    void aCurveWithTooFewKnotsIsLostAndNamed() {
        Model model = Models.obj(ARC.replace("0 0 0 1 1 1", "0 0 1 1") + "f 1 2 3\nf 3 2 1\n");
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("line 6") && warning.contains("parm"));
    }
}
