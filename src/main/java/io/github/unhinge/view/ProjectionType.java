package io.github.unhinge.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The classic projections, each seen from the direction that textbooks use for it. */
public enum ProjectionType {
    ONE_POINT("One-point", "Faces the front, with the lens shifted. Only the depth axis converges"),
    TWO_POINT("Two-point", "Level, with the lens shifted. Vertical edges stay vertical"),
    THREE_POINT("Three-point", "Plain perspective. All three axes converge"),
    ORTHOGRAPHIC("Orthographic", "Parallel, facing the front. Depth is not shown"),
    ISOMETRIC("Isometric", "Parallel. The axes are equally foreshortened, 1 : 1 : 1"),
    DIMETRIC("Dimetric", "Parallel. Depth is half as long as width and height, 1 : 1 : ½"),
    CAVALIER("Cavalier", "Oblique. The front keeps its true shape, and depth is at full length"),
    CABINET("Cabinet", "Oblique. The front keeps its true shape, and depth is at half length");

    /** The one-point eye's offset to the right and upward, per unit of its distance. */
    private static final double ONE_POINT_LEAN = 0.35;

    private final String title;
    private final String description;

    ProjectionType(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** A camera in this projection, which has the same point in the middle of its picture, at the same size. */
    public Camera of(Camera camera, UpAxis up) {
        Camera plain = camera.withLens(camera.lens().withShift(Shift.NONE)).withProjection(Projection.PERSPECTIVE);
        Frame front = StandardView.FRONT.frame(up);
        double shift = -ONE_POINT_LEAN / (2 * camera.lens().tanHalfFov());
        Camera turned = switch (this) {
            case ONE_POINT -> plain.withFrame(front).withLens(plain.lens().withShift(new Shift(shift, shift)));
            case TWO_POINT -> plain.withFrame(ViewState.startFrame(up)).inTwoPoint(up);
            case THREE_POINT -> plain.withFrame(ViewState.startFrame(up));
            case ORTHOGRAPHIC -> plain.withFrame(front).withOblique(Oblique.NONE);
            case ISOMETRIC -> plain.withFrame(StandardView.ISO.frame(up)).withOblique(Oblique.NONE);
            case DIMETRIC -> plain.withFrame(StandardView.DIMETRIC.frame(up)).withOblique(Oblique.NONE);
            case CAVALIER -> plain.withFrame(front).withOblique(Oblique.CAVALIER);
            case CABINET -> plain.withFrame(front).withOblique(Oblique.CABINET);
        };
        return turned.centredOn(camera.centre(), turned.frame(), camera.coi());
    }

    /** The classic projection that a camera has, if any. A perspective has a vanishing point for each axis that recedes. */
    public static Optional<ProjectionType> matching(Camera camera) {
        Vec3 w = camera.frame().w();
        double[] lengths =
                DoubleStream.of(w.x(), w.y(), w.z()).map(Math::abs).sorted().toArray();
        if (camera.projection() == Projection.PERSPECTIVE) {
            return Optional.of(isZero(lengths[1]) ? ONE_POINT : isZero(lengths[0]) ? TWO_POINT : THREE_POINT);
        }
        double scale = camera.lens().oblique().scale();
        if (scale > 0) {
            return Optional.ofNullable(scale == 1 ? CAVALIER : scale == 0.5 ? CABINET : null);
        }
        if (isZero(lengths[1])) {
            return Optional.of(ORTHOGRAPHIC);
        }
        if (isZero(lengths[0] - lengths[2])) {
            return Optional.of(ISOMETRIC);
        }
        return isZero(lengths[0] - 1.0 / 3) && isZero(lengths[1] - 1.0 / 3) ? Optional.of(DIMETRIC) : Optional.empty();
    }

    /** What a camera's projection is called. A perspective that is not shifted is just "Perspective". */
    static String titleOf(Camera camera) {
        Optional<String> title = matching(camera)
                .filter(type -> type != THREE_POINT && type != ORTHOGRAPHIC)
                .map(ProjectionType::title);
        if (camera.projection() == Projection.PERSPECTIVE) {
            return camera.lens().shift().equals(Shift.NONE) ? "Perspective" : title.orElse("Shifted") + " perspective";
        }
        return title.orElse(camera.lens().oblique().scale() > 0 ? "Oblique" : "Parallel");
    }

    private static boolean isZero(double value) {
        return Math.abs(value) < 1e-9;
    }
}
