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
    public Formula productSoFar(Camtrans camtrans) {
        int stage = hasOwnMatrix() ? List.of(values()).indexOf(this) : Stage.UNHINGED;
        return Formula.of(
                IntStream.rangeClosed(5 - stage, 4).mapToObj(i -> "M" + i).collect(Collectors.joining("·")),
                "",
                new Stage(camtrans, stage).matrix());
    }

    public String caption(Camera camera) {
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        String shear = isSheared(camera) ? "shears the central ray onto the z axis, and " : "";
        return switch (this) {
            case WORLD -> "The model and the camera's view volume, in world coordinates.";
            case TRANSLATE ->
                perspective
                        ? "M4 moves the eye E to the origin. Some courses move the near plane's centre there, but M2 and M1 need the pyramid's apex: the near plane would go to infinity."
                        : "M4 moves the near plane's centre to the origin. In perspective, the eye is moved"
                                + " there instead.";

            case ROTATE -> "M3 turns u, v and w onto x, y and z. The camera now looks down −z.";
            case SCALE ->
                "M2 " + shear + "scales the " + (perspective ? "pyramid" : "box")
                        + " until its far face is the square from −1 to 1, at z = −1.";
            case UNHINGE ->
                (perspective
                                ? "M1 and the divide open the pyramid into a box."
                                : "M1 is the identity: the volume is a box already.")
                        + " Front, stretched to the pane's shape, becomes the camera's picture.";
            case CLIP ->
                "Before the divide, each edge is clipped to −q ≤ x ≤ q, −q ≤ y ≤ q and −q ≤ z ≤ 0, where q is"
                        + " the fourth coordinate. Zoom in with the camera to see more edges clipped.";
        };
    }

    /** Its own matrix in symbols and in numbers, or else the whole product in numbers. */
    public Formula formula(Camtrans camtrans) {
        boolean perspective = camtrans.camera().projection() == Projection.PERSPECTIVE;
        String symbols = switch (this) {
            case WORLD, CLIP -> "";
            case TRANSLATE -> "1;0;0;−E_x\n0;1;0;−E_y\n0;0;1;−E_z\n0;0;0;1".replace('E', perspective ? 'E' : 'P');
            case ROTATE -> "u_x;u_y;u_z;0\nv_x;v_y;v_z;0\nw_x;w_y;w_z;0\n0;0;0;1";
            case SCALE -> scaleSymbols(camtrans.camera());
            case UNHINGE ->
                "1;0;0;0\n0;1;0;0\n" + (perspective ? "0;0;1/1 + c;−c/1 + c\n0;0;−1;0" : "0;0;1;0\n0;0;0;1");
        };
        return Formula.of(symbol, symbols, matrix(camtrans));
    }

    private static String scaleSymbols(Camera camera) {
        if (camera.projection() == Projection.PERSPECTIVE) {
            return (isSheared(camera)
                            ? "1/far·t_w;0;2·s_x·t_h/far·t_w;0\n0;1/far·t_h;2·s_y/far;0"
                            : "1/far·t_w;0;0;0\n0;1/far·t_h;0;0")
                    + "\n0;0;1/far;0\n0;0;0;1";
        }
        return (isSheared(camera)
                        ? "2/width;0;−2·k_x/width;2·d_x/width\n0;2/height;−2·k_y/height;2·d_y/height"
                        : "2/width;0;0;0\n0;2/height;0;0")
                + "\n0;0;1/far − near;0\n0;0;0;1";
    }

    /** The symbols of its formula, with their values. */
    public List<Formula> legend(Camtrans camtrans) {
        Camera camera = camtrans.camera();
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        DepthRange depth = camtrans.depth();
        double aspect = camtrans.viewport().aspect();
        Formula far = Formula.of("far", "", depth.far());
        return switch (this) {
            case WORLD, CLIP, ROTATE -> List.of();
            case TRANSLATE ->
                List.of(Formula.of(
                        perspective ? "E" : "P",
                        perspective ? "" : "E − near·w",
                        camtrans.m4().times(Vec3.ZERO).divided().negated()));
            case SCALE ->
                Stream.concat(
                                perspective
                                        ? Stream.of(
                                                Formula.of(
                                                        "t_w",
                                                        "tan(θ_w/2)",
                                                        aspect * camera.lens().tanHalfFov()),
                                                Formula.of(
                                                        "t_h",
                                                        "tan(θ_h/2)",
                                                        camera.lens().tanHalfFov()),
                                                far)
                                        : Stream.of(
                                                Formula.of("width", "", aspect * camera.height()),
                                                Formula.of("height", "", camera.height()),
                                                Formula.of("near", "", depth.near()),
                                                far),
                                shearLegend(camtrans).stream())
                        .toList();
            case UNHINGE ->
                perspective ? List.of(Formula.of("c", "−near/far", -depth.near() / depth.far())) : List.of();
        };
    }

    /** The symbols that a shifted or oblique lens adds to M2. */
    static List<Formula> shearLegend(Camtrans camtrans) {
        Camera camera = camtrans.camera();
        if (!isSheared(camera)) {
            return List.of();
        }
        Shift shift = camera.lens().shift();
        Formula shifted = Formula.of("s", "shift", shift.x(), shift.y());
        Vec3 k = camera.lens().oblique().receding();
        Vec3 d = k.times(camtrans.depth().near() - camera.coi())
                .plus(-camera.height(), new Vec3(shift.x(), shift.y(), 0));
        return camera.projection() == Projection.PERSPECTIVE
                ? List.of(shifted)
                : List.of(
                        shifted,
                        Formula.of("k", "receding", k.x(), k.y()),
                        Formula.of("d", "k·(near − coi) − s·height", d.x(), d.y()));
    }

    private static boolean isSheared(Camera camera) {
        return !camera.lens().shift().equals(Shift.NONE)
                || !camera.lens().oblique().equals(Oblique.NONE);
    }
}
