package io.github.unhinge.move.explain;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Vec3;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A step of the Camtrans pipeline, with its explanation. The steps from M4 to M1 are stages 1 to 4. */
public enum PipelineStep {
    WORLD("M1 · M2 · M3 · M4"),
    TRANSLATE("M4"),
    ROTATE("M3"),
    SCALE("M2"),
    UNHINGE("M1"),
    CLIP("M1 · M2 · M3 · M4");

    private final String symbol;

    PipelineStep(String symbol) {
        this.symbol = symbol;
    }

    /** The name of its matrix. */
    public String symbol() {
        return symbol;
    }

    public boolean hasOwnMatrix() {
        return this != WORLD && this != CLIP;
    }

    /** Its own matrix, or else the whole product. */
    public Matrix matrix(Camtrans camtrans) {
        return switch (this) {
            case WORLD, CLIP -> camtrans.clipFromWorld();
            case TRANSLATE -> camtrans.m4();
            case ROTATE -> camtrans.m3();
            case SCALE -> camtrans.m2();
            case UNHINGE -> camtrans.m1();
        };
    }

    /** The product of the matrices up to and including its own. */
    public Term productSoFar(Camtrans camtrans) {
        int stage = hasOwnMatrix() ? List.of(values()).indexOf(this) : Stage.UNHINGED;
        return Term.of(
                IntStream.rangeClosed(5 - stage, 4).mapToObj(i -> "M" + i).collect(Collectors.joining(" · ")),
                new Stage(camtrans, stage).matrix());
    }

    public String caption(Camera camera) {
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        String shear = isSheared(camera) ? "shears the middle ray onto the z axis, and " : "";
        return switch (this) {
            case WORLD -> "The model and what the camera sees, where they stand in the world.";
            case TRANSLATE ->
                "M4 moves everything until " + (perspective ? "the eye" : "the near plane's point P")
                        + " is at the origin.";
            case ROTATE -> "M3 turns u, v and w onto x, y and z. The camera now looks down −z.";
            case SCALE ->
                "M2 " + shear + "scales the " + (perspective ? "pyramid" : "box")
                        + " until its far face is the square from −1 to 1, at z = −1.";
            case UNHINGE ->
                (perspective
                                ? "M1 and the divide by w open the pyramid into a box."
                                : "M1 is the identity: the volume is a box already.")
                        + " Front is stretched to the pane's shape, and ends as the picture.";
            case CLIP ->
                "Before the divide, each edge is clipped to −w ≤ x ≤ w, −w ≤ y ≤ w and −w ≤ z ≤ 0. Zoom in with the camera to see more cut.";
        };
    }

    /** The cells of its own matrix in symbols, row by row. A slash divides a cell's numerator from its denominator. */
    public List<List<String>> formula(Camera camera) {
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        String rows = switch (this) {
            case WORLD, CLIP -> "";
            case TRANSLATE -> "1;0;0;−Ex|0;1;0;−Ey|0;0;1;−Ez|0;0;0;1".replace('E', perspective ? 'E' : 'P');
            case ROTATE -> "ux;uy;uz;0|vx;vy;vz;0|wx;wy;wz;0|0;0;0;1";
            case SCALE -> scaleFormula(camera);
            case UNHINGE ->
                perspective ? "1;0;0;0|0;1;0;0|0;0;1/1 + c;−c/1 + c|0;0;−1;0" : "1;0;0;0|0;1;0;0|0;0;1;0|0;0;0;1";
        };
        return Stream.of(rows.split("\\|")).map(row -> List.of(row.split(";"))).toList();
    }

    private static String scaleFormula(Camera camera) {
        if (camera.projection() == Projection.PERSPECTIVE) {
            return (isSheared(camera)
                            ? "1/far·tw;0;2·sx·th/far·tw;0|0;1/far·th;2·sy/far;0"
                            : "1/far·tw;0;0;0|0;1/far·th;0;0")
                    + "|0;0;1/far;0|0;0;0;1";
        }
        return (isSheared(camera)
                        ? "2/width;0;−2·kx/width;2·dx/width|0;2/height;−2·ky/height;2·dy/height"
                        : "2/width;0;0;0|0;2/height;0;0")
                + "|0;0;1/far − near;0|0;0;0;1";
    }

    /** The symbols of its formula, with their values, a line each. */
    public List<String> legend(Camtrans camtrans) {
        Camera camera = camtrans.camera();
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        DepthRange depth = camtrans.depth();
        String planes = "near = " + Explanation.number(depth.near()) + ",  far = " + Explanation.number(depth.far());
        return switch (this) {
            case WORLD, CLIP -> List.of();
            case TRANSLATE ->
                List.of((perspective ? "E = " : "P = E − near·w = ")
                        + vector(camtrans.m4().times(Vec3.ZERO).divided().negated()));
            case ROTATE -> List.of("u is right, v up, and w backwards");
            case SCALE ->
                Stream.concat(scaleLegend(camtrans), Stream.of(planes)).toList();
            case UNHINGE ->
                perspective
                        ? List.of("c = −near/far = " + Explanation.number(-depth.near() / depth.far()), planes)
                        : List.of();
        };
    }

    private static Stream<String> scaleLegend(Camtrans camtrans) {
        Camera camera = camtrans.camera();
        double aspect = camtrans.viewport().aspect();
        double tangent = camera.lens().tanHalfFov();
        List<String> lines = camera.projection() == Projection.PERSPECTIVE
                ? List.of(
                        "tw = tan(θw/2) = " + Explanation.number(aspect * tangent),
                        "th = tan(θh/2) = " + Explanation.number(tangent),
                        "sx, sy: the shift")
                : List.of(
                        "width = " + Explanation.number(aspect * camera.height()),
                        "height = " + Explanation.number(camera.height()),
                        "kx, ky = k·cos A, k·sin A",
                        "dx = kx·(near − coi) − sx·height; dy alike");
        return lines.stream().limit(isSheared(camera) ? lines.size() : 2);
    }

    private static boolean isSheared(Camera camera) {
        return !camera.lens().shift().equals(Shift.NONE)
                || !camera.lens().oblique().equals(Oblique.NONE);
    }

    private static String vector(Vec3 point) {
        return "(" + Explanation.number(point.x()) + ", " + Explanation.number(point.y()) + ", "
                + Explanation.number(point.z()) + ")";
    }
}
