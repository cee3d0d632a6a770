package io.github.unhinge.move;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Fits a sphere, such as that round a part or a defect, in all four panes. */
public record Focus(Sphere sphere, Viewport size) implements Move {
    static Focus parse(Arguments arguments) {
        return new Focus(new Sphere(arguments.vector("centre"), arguments.number("radius")), arguments.size());
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return state.framed(sphere, size);
    }

    @Override
    public String label(@Nullable Unit unit) {
        return "Focus on " + MoveLabels.point(sphere.centre());
    }

    @Override
    public String text() {
        return "focus" + flag("centre", sphere.centre()) + flag("radius", sphere.radius()) + MoveText.size(size);
    }
}
