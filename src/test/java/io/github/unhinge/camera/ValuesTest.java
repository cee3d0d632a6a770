package io.github.unhinge.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesTest {
    private static final Viewport PANE = new Viewport(800, 600);
    private static final Camera CAMERA =
            Camera.lookingAt(new Vec3(0, 0, 5), Vec3.ZERO, UpAxis.Y).withLens(new Lens(90, 1.0, 9.0));
    private static final Camtrans PIPELINE = Camtrans.of(CAMERA, PANE, Sphere.UNIT);

    static List<Record> records() {
        Vec4 point = new Vec4(0, 0, 0, 1);
        return List.of(
                CAMERA,
                PIPELINE,
                Frame.IDENTITY,
                Sphere.UNIT,
                new Ray(Vec3.ZERO, Vec3.X),
                new Stage(PIPELINE, 1),
                new Clipper.Segment(point, point),
                Grab.exact(PANE.centre(), PANE.centre(), PANE));
    }

    @ParameterizedTest
    @MethodSource("records")
    void aNullPartIsRefusedByName(Record whole) throws ReflectiveOperationException {
        RecordComponent[] parts = whole.getClass().getRecordComponents();
        Constructor<?> constructor = whole.getClass()
                .getConstructor(Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
        for (int missing = 0; missing < parts.length; missing++) {
            if (!parts[missing].getType().isPrimitive()) {
                Object[] values = new Object[parts.length];
                for (int i = 0; i < parts.length; i++) {
                    values[i] = i == missing ? null : parts[i].getAccessor().invoke(whole);
                }
                assertThatThrownBy(() -> constructor.newInstance(values))
                        .cause()
                        .isInstanceOf(NullPointerException.class)
                        .hasMessage(parts[missing].getName());
            }
        }
    }

    @Test
    void aPointBehindAPerspectiveEyeHasNoPixel() {
        assertThat(PIPELINE.toPixelIfInFront(new Vec3(1, 1, 7))).isEmpty();
        assertThat(PIPELINE.toPixelIfInFront(new Vec3(1, 1, 5))).isEmpty();
    }

    @Test
    void aPointInFrontHasAPixelEvenOutsideTheViewVolume() {
        // At 90°, a length equal to the depth covers half the pane's height.
        assertThat(PIPELINE.toPixelIfInFront(new Vec3(1, 0, 4.5)).orElseThrow().distanceTo(new Pixel(1000, 300)))
                .isLessThan(1e-9);
    }

    @Test
    void aParallelCameraHasAPixelForAPointBehindItsEye() {
        Camtrans parallel = Camtrans.of(CAMERA.withProjection(Projection.PARALLEL), PANE, Sphere.UNIT);
        assertThat(parallel.toPixelIfInFront(new Vec3(1, 1, 7)).orElseThrow().distanceTo(new Pixel(460, 240)))
                .isLessThan(1e-9);
    }

    @Test
    void aMatrixConvertsToAndFromJomlByCopying() {
        Matrix4d source = new Matrix4d().translation(1, 2, 3);
        Matrix matrix = Matrix.of(source);
        source.zero();
        matrix.toJoml().zero();

        assertThat(matrix.rows())
                .isDeepEqualTo(new double[][] {{1, 0, 0, 1}, {0, 1, 0, 2}, {0, 0, 1, 3}, {0, 0, 0, 1}});
        assertThat(matrix.toJoml()).isEqualTo(new Matrix4d().translation(1, 2, 3));
    }

    @Test
    void aVectorConvertsToAndFromJoml() {
        assertThat(Vec3.of(new Vector3d(1, -0.0, 3))).isEqualTo(new Vec3(1, 0, 3));
        assertThat(new Vec3(1, 2, 3).toJoml()).isEqualTo(new Vector3d(1, 2, 3));
    }

    @Test
    void matricesThatDifferOnlyInTheSignOfZeroAreEqual() {
        assertThat(Matrix.of(new Matrix4d().m10(-0.0)))
                .isEqualTo(Matrix.IDENTITY)
                .hasSameHashCodeAs(Matrix.IDENTITY);
    }
}
