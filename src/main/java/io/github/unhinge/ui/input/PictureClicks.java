package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.match.PointPair;
import io.github.unhinge.move.picture.AddPair;
import io.github.unhinge.move.picture.SetPicture;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.PaneView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Handles the clicks of the photo and blueprint tools. Each operation takes two clicks. */
record PictureClicks(Workbench workbench, Toolbox toolbox) {
    /** @param onModel the point of the model that is at the pixel, if any */
    void click(PaneView view, Pixel pixel, Optional<Vec3> onModel) {
        Backdrop behind = workbench.state().backdrops().behind(view.subject()).orElse(null);
        if (toolbox.tool() == Tool.MATCH) {
            pair(view, pixel, onModel, behind);
        } else if (behind instanceof Backdrop.Blueprint blueprint) {
            Vec3 point = view.pointUnder(pixel, blueprint.centre());
            Vec3 target = onModel.filter(found -> !toolbox.aimsAtPicture()).orElse(point);
            toolbox.takeFirstOr(point).ifPresent(first -> {
                if (toolbox.tool() == Tool.SCALE_BLUEPRINT) {
                    scale(blueprint, first, point);
                } else {
                    finish(blueprint.shifted(target.minus(first)));
                }
            });
        } else {
            throw new RefusedException("click in a pane that has a blueprint");
        }
    }

    private void pair(PaneView view, Pixel pixel, Optional<Vec3> onModel, @Nullable Backdrop behind) {
        if (!toolbox.aimsAtPicture()) {
            onModel.ifPresent(toolbox::takeFirstOr);
            return;
        }
        if (!(behind instanceof Backdrop.Photo photo)) {
            throw new RefusedException("click the point's position in the photo, in the camera's pane");
        }
        Viewport size =
                photo.picture().sizeIfRead().orElseThrow(() -> new RefusedException("the photo cannot be read"));
        Pixel exact = Backdrop.Photo.carry(view.magnifier().whole(pixel, view.size()), view.size(), size);
        Pixel position = new Pixel(Math.rint(10 * exact.x()) / 10, Math.rint(10 * exact.y()) / 10);
        toolbox.takeFirstOr(Vec3.ZERO)
                .ifPresent(point -> workbench.perform(new AddPair(new PointPair(point, position))));
    }

    private void scale(Backdrop.Blueprint blueprint, Vec3 first, Vec3 second) {
        if (first.equals(second)) {
            throw new RefusedException("click two different points of the blueprint");
        }
        Units units = workbench.workspace().units();
        Unit unit = units.shown();
        toolbox.ask(
                        "Scale the Blueprint",
                        "Real distance between the points" + (unit == null ? "" : ", in " + unit.inSentence()) + ":")
                .map(NumberParser::parseTyped)
                .ifPresent(length -> {
                    if (!(length > 0)) {
                        throw new RefusedException("the distance must be above 0");
                    }
                    finish(blueprint.scaled(length / units.convert(first.distanceTo(second)), first));
                });
    }

    private void finish(Backdrop.Blueprint changed) {
        workbench.perform(SetPicture.placing(changed));
        toolbox.setTool(Tool.TUMBLE);
    }
}
