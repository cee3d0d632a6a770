package io.github.unhinge.move.position;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.OpenCvCamera;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;
import java.util.stream.Collectors;

/** Takes a camera from OpenCV's K, R and t. The pivot takes the depth of the model's centre, where that is in front. */
public record FromOpenCv(OpenCvCamera stated) implements Move {
    public static FromOpenCv parse(Arguments arguments) {
        double[] k = arguments.required("k").numbers(4, "four numbers");
        return new FromOpenCv(new OpenCvCamera(
                k[0], k[1], k[2], k[3], arguments.required("r").vectors(3), arguments.vector("t"), arguments.size()));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = stated.toCamera(state.camera().coi());
        double depth = camera.depthOf(state.extentOf(assembly).centre());
        return state.withCameraPlaced(depth > 0 ? stated.toCamera(depth) : camera);
    }

    @Override
    public String name() {
        return "OpenCV Camera";
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Camera from OpenCV";
    }

    @Override
    public String text() {
        return "opencv -k" + MoveText.numbers(stated.fx(), stated.fy(), stated.cx(), stated.cy()) + " -r"
                + stated.r().stream().map(MoveText::vector).collect(Collectors.joining())
                + MoveText.flag("t", stated.t()) + MoveText.size(stated.size());
    }
}
