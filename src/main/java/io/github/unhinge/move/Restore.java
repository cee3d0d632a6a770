package io.github.unhinge.move;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.view.FlatView;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.ViewState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings back a view, bit for bit, whatever came before. What is cut, measured or hidden stays as it is now. */
public record Restore(ViewState view, @Nullable String viewName) implements Move {

    public Restore {
        view = view.withInspection(Inspection.NONE);
    }

    static Restore parse(Arguments arguments) {
        Vec3 v = arguments.vector("v");
        Vec3 w = arguments.vector("w");
        Lens lens = new Lens(arguments.number("fov"), arguments.numberOrNull("near"), arguments.numberOrNull("far"));
        Camera camera = new Camera(
                arguments.vector("eye"),
                new Frame(v.cross(w), v, w),
                arguments.number("coi"),
                lens,
                arguments.required("projection").keyword(Projection.class));
        FlatView flat = new FlatView(arguments.vector("centre"), arguments.number("span"));
        UpAxis up = arguments.required("upAxis").keyword(UpAxis.class);
        return new Restore(
                new ViewState(camera, up, flat, arguments.required("follow").onOrOff(), Inspection.NONE),
                arguments.optional("name").map(ArgumentValues::text).orElse(null));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return view.withInspection(state.inspection());
    }

    @Override
    public String name() {
        return "Restore View";
    }

    @Override
    public String label(Units units) {
        return "Restore " + (viewName == null ? "view" : viewName);
    }

    @Override
    public String text() {
        Camera camera = view.camera();
        Frame frame = camera.frame();
        Lens lens = camera.lens();
        FlatView flat = view.flat();
        return "restore" + flag("eye", camera.eye()) + flag("v", frame.v()) + flag("w", frame.w())
                + flag("coi", camera.coi()) + flag("fov", lens.fov()) + flag("near", lens.near())
                + flag("far", lens.far()) + flag("projection", camera.projection()) + flag("upAxis", view.up())
                + flag("centre", flat.centre()) + flag("span", flat.span())
                + (view.follow() ? " -follow on" : " -follow off")
                + (viewName == null ? "" : " -name" + MoveText.quoted(List.of(viewName)));
    }
}
