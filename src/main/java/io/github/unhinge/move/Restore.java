package io.github.unhinge.move;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.FlatView;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Brings back a view, bit for bit, whatever came before. What is cut, measured or hidden stays as it is now. */
public record Restore(ViewState view, @Nullable String viewName) implements Move {

    public Restore {
        view = view.withInspection(Inspection.NONE);
    }

    static Restore parse(Arguments arguments) {
        Vec3 v = arguments.required("v").vector();
        Vec3 w = arguments.required("w").vector();
        Lens lens = new Lens(
                arguments.required("fov").number(), arguments.numberOrNull("near"), arguments.numberOrNull("far"));
        Camera camera = new Camera(
                arguments.required("eye").vector(),
                new Frame(v.cross(w), v, w),
                arguments.required("coi").number(),
                lens,
                arguments.required("projection").keyword(Projection.class));
        FlatView flat = new FlatView(
                arguments.required("centre").vector(),
                arguments.required("span").number());
        UpAxis up = arguments.required("upAxis").keyword(UpAxis.class);
        return new Restore(
                new ViewState(camera, up, flat, arguments.required("follow").onOrOff(), Inspection.NONE),
                arguments.optional("name").map(ArgumentValues::text).orElse(null));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return view.withInspection(state.inspection());
    }

    @Override
    public String name() {
        return "Restore View";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return "Restore " + (viewName == null ? "view" : viewName);
    }

    @Override
    public String text() {
        Camera camera = view.camera();
        MoveText text = new MoveText("restore")
                .flag("eye", camera.eye())
                .flag("v", camera.frame().v())
                .flag("w", camera.frame().w())
                .flag("coi", camera.coi())
                .flag("fov", camera.lens().fov())
                .flagUnlessNull("near", camera.lens().near())
                .flagUnlessNull("far", camera.lens().far())
                .flag("projection")
                .word(Keywords.of(camera.projection()))
                .flag("upAxis")
                .word(Keywords.of(view.up()))
                .flag("centre", view.flat().centre())
                .flag("span", view.flat().span())
                .flag("follow")
                .word(view.follow() ? "on" : "off");
        return (viewName == null ? text : text.flag("name").quoted(viewName)).toString();
    }
}
