package io.github.unhinge.format.dxf;

import static io.github.unhinge.format.dxf.DxfReaderTest.assertBounds;
import static io.github.unhinge.format.dxf.DxfText.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Models;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DxfCurveTest {
    private static final String ARCH = " 10 -1 20 1 10 0 20 -1 10 1 20 1";

    private static void assertOnCurve(Mesh mesh, ToDoubleFunction<Vec3> error) {
        assertThat(mesh.vertexCount()).isGreaterThan(16);
        for (int i = 0; i < mesh.vertexCount(); i++) {
            assertThat(error.applyAsDouble(mesh.position(i))).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void aCircleIsOneClosedLoop() throws ModelException {
        Mesh mesh = Models.mesh(read("0 CIRCLE 10 1 20 2 30 3 40 2"));
        assertOnCurve(mesh, p -> p.distanceTo(new Vec3(1, 2, 3)) - 2);
        assertThat(mesh.edgeCount()).isEqualTo(mesh.vertexCount());
    }

    @ParameterizedTest
    @CsvSource({
        "0 ARC 10 0 20 0 40 1 50 270 51 90, 0 -1 0 1 1 0",
        "0 ARC 10 0 20 0 40 1 50 -90 51 270, -1 -1 0 1 1 0",
        "0 ARC 10 5 20 0 30 2 40 1 50 0 51 90 210 0 220 0 230 -1, -6 0 -2 -5 1 -2",
        "0 CIRCLE 10 1 20 2 30 3 40 1 210 2 220 0 230 0, 3 0 1 3 2 3",
        "0 ELLIPSE 10 0 20 0 11 0 21 2 40 0.5 41 0 42 6.2832, -1 -2 0 1 2 0",
        "0 ELLIPSE 10 5 20 0 11 2 21 0 230 -1 40 0.5 41 0 42 3.141592653589793, 3 -1 0 7 0 0",
        "0 LWPOLYLINE 38 4 10 0 20 0 42 1 10 2 20 0, 0 -1 4 2 0 4",
        "0 LWPOLYLINE 10 0 20 0 42 -1 10 2 20 0 42 -1 230 -1, -2 0 0 0 1 0",
        "0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 0.5, 0 0 0 2 0.5 0",
        "0 LWPOLYLINE 10 -3 20 0 42 3 10 3 20 0, -5 -9 0 5 0 0",
        "0 POLYLINE 10 0 20 0 30 4 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 2 20 0 0 SEQEND, 0 -1 4 2 0 4",
        "0 POLYLINE 70 8 230 -1 0 VERTEX 10 0 20 0 30 1 42 1 0 VERTEX 10 2 20 0 30 3, 0 0 1 2 0 3",
        "0 POLYLINE 70 4 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 0 20 0 70 8 0 VERTEX 10 1 20 1 70 8, 0 0 0 1 1 0"
    })
    void aCurveReachesItsTrueExtent(String entity, String bounds) throws ModelException {
        assertBounds(read(entity), bounds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"40 0 40 0 40 0 40 1 40 1 40 1", "40 0 40 0 40 1 40 1", "41 0 41 0 41 0", ""})
    void aQuadraticSplineIsAParabolaHoweverItsKnotsAreWritten(String knots) throws ModelException {
        assertOnCurve(Models.mesh(read("0 SPLINE 71 2 " + knots + ARCH)), p -> p.y() - p.x() * p.x());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "41 1 41 0.7071067811865476 41 1 10 1 20 0 10 1 20 1 10 0 20 1",
                "10 1 20 0 41 1 10 1 20 1 41 0.7071067811865476 10 0 20 1 41 1",
                "10 1 20 0 10 1 20 1 41 0.7071067811865476 10 0 20 1"
            })
    void weightsMakeASplineAnExactCircle(String points) throws ModelException {
        assertOnCurve(Models.mesh(read("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 " + points)), p -> p.length() - 1);
    }

    @Test
    void aPeriodicQuadraticSplineTouchesTheSidesOfItsFrame() throws ModelException {
        String spline = "0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 10 0 20 0 10 2 20 0 10 2 20 2 10 0 20 2";
        assertBounds(read(spline), "0 0 0 2 2 0");
        Mesh mesh = Models.mesh(read(spline));
        assertThat(mesh.edgeCount()).isEqualTo(mesh.vertexCount());
    }

    @Test
    void aRationalSplineKeepsItsEndsAndItsHeightExactly() throws ModelException {
        Mesh mesh = Models.mesh(read("0 SPLINE 71 2 40 0 40 0 40 0 40 0.7 40 0.7 40 0.7 41 3 41 0.7 41 7"
                + " 10 0.1 20 0.3 30 0.7 10 1.1 20 2.3 30 0.7 10 3.3 20 0.9 30 0.7"));
        assertThat(IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position))
                .contains(new Vec3(0.1, 0.3, 0.7), new Vec3(3.3, 0.9, 0.7))
                .hasSizeGreaterThan(10)
                .allMatch(point -> point.z() == 0.7);
    }

    @Test
    void fitPointsGiveTheNaturalCubic() throws ModelException {
        Mesh mesh = Models.mesh(read("0 SPLINE 71 3 11 -1 21 0 11 0 21 1 11 1 21 0"));
        assertOnCurve(mesh, p -> p.y() - (1 - 1.5 * p.x() * p.x() + 0.5 * Math.pow(Math.abs(p.x()), 3)));
    }

    @Test
    void anArcJoinsTheLineThatItMissesByRounding() throws ModelException {
        Mesh mesh = Models.mesh(read("0 ARC 10 0 20 0 40 1 50 0 51 60 0 LINE 10 1 20 0 11 0.5 21 0.866025"));
        assertThat(mesh.vertexCount()).isEqualTo(mesh.edgeCount());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "71 26 | a spline's degree must be from 1 to 25, not 26",
                "71 2 40 0 40 1 | a spline of degree 2 with 3 control points needs 6 knots, not 2",
                "71 2 40 0 40 0 40 2 40 1 40 1 40 1 | the knots of a spline must not decrease",
                "71 2 41 1 41 -1 41 1 | a spline needs one positive weight for each control point"
            })
    void aBadSplineSaysWhy(String groups, String cause) {
        assertThatThrownBy(() -> read("0 SPLINE " + groups + ARCH)).hasMessage("a.dxf: line 12: " + cause);
    }
}
