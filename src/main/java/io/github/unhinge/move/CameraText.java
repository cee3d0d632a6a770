package io.github.unhinge.move;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.Vec3;

/** A whole camera as the flags of a move. */
public final class CameraText {
    public static final String USAGE =
            "-eye X Y Z -v X Y Z -w X Y Z -coi D -fov A [-near D] [-far D] -projection P [-shift X Y] [-oblique SCALE ANGLE]";

    private CameraText() {}

    public static Camera parse(Arguments arguments) {
        Vec3 v = arguments.vector("v");
        Vec3 w = arguments.vector("w");
        Lens lens = new Lens(
                arguments.number("fov"),
                arguments.numberOrNull("near"),
                arguments.numberOrNull("far"),
                arguments.optional("shift").map(ArgumentValues::shift).orElse(Shift.NONE),
                arguments
                        .optional("oblique")
                        .map(values -> values.numbers(2, "two numbers"))
                        .map(numbers -> new Oblique(numbers[0], numbers[1]))
                        .orElse(Oblique.NONE));
        return new Camera(
                arguments.vector("eye"),
                new Frame(v.cross(w), v, w),
                arguments.number("coi"),
                lens,
                arguments.required("projection").keyword(Projection.class));
    }

    public static String of(Camera camera) {
        Frame frame = camera.frame();
        Lens lens = camera.lens();
        return MoveText.flag("eye", camera.eye())
                + MoveText.flag("v", frame.v())
                + MoveText.flag("w", frame.w())
                + MoveText.flag("coi", camera.coi())
                + MoveText.flag("fov", lens.fov())
                + MoveText.flag("near", lens.near())
                + MoveText.flag("far", lens.far())
                + MoveText.flag("projection", camera.projection())
                + (lens.shift().equals(Shift.NONE) ? "" : MoveText.shift(lens.shift()))
                + (lens.oblique().equals(Oblique.NONE)
                        ? ""
                        : " -oblique"
                                + MoveText.numbers(
                                        lens.oblique().scale(), lens.oblique().angle()));
    }
}
