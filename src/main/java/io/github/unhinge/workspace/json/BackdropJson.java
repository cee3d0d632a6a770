package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.format.picture.PictureFile;
import io.github.unhinge.inspect.match.PointPair;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.Backdrops;
import io.github.unhinge.view.PaneSubject;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The pictures behind the model, as a JSON list.  */
final class BackdropJson {
    private BackdropJson() {}

    /** {@code storedPaths} gives the path to store for a picture's. */
    static void write(ArrayNode list, Backdrops backdrops, UnaryOperator<Path> storedPaths) {
        for (Backdrop backdrop : backdrops.all()) {
            ObjectNode json = list.addObject()
                    .put(
                            "file",
                            FileNames.text(storedPaths.apply(backdrop.picture().path()))
                                    .replace(File.separatorChar, '/'))
                    .put("behind", backdrop.subject().keyword())
                    .put("opacity", backdrop.opacity());
            if (backdrop instanceof Backdrop.Blueprint blueprint) {
                json.put("height", blueprint.height()).set("centre", WorkspaceFormat.toJson(blueprint.centre()));
            } else if (backdrop instanceof Backdrop.Photo photo) {
                ArrayNode pairs = json.putArray("pairs");
                for (PointPair pair : photo.pairs()) {
                    ObjectNode stored = pairs.addObject().set("point", WorkspaceFormat.toJson(pair.point()));
                    stored.putArray("pixel")
                            .add(pair.pixel().x())
                            .add(pair.pixel().y());
                }
            }
        }
    }

    /** {@code pictures} finds the picture at a stored path. */
    static Backdrops read(JsonField list, Function<Path, PictureFile> pictures) {
        return new Backdrops(
                list.asObjects().stream().map(json -> readOne(json, pictures)).toList());
    }

    private static Backdrop readOne(JsonField json, Function<Path, PictureFile> pictures) {
        PictureFile picture;
        try {
            picture = pictures.apply(FileNames.path(json.get("file").asText()));
        } catch (InvalidPathException impossible) {
            throw new RefusedException("a picture's \"file\" is not a path");
        }
        double opacity = json.get("opacity").orElse(Backdrop.USUAL_OPACITY, JsonField::asNumber);
        if (PaneSubject.parse(json.get("behind").asText()) instanceof PaneSubject.OrthoSide ortho) {
            return new Backdrop.Blueprint(
                    picture,
                    opacity,
                    ortho.side(),
                    json.get("centre").asVector(),
                    json.get("height").asNumber());
        }
        return new Backdrop.Photo(
                picture,
                opacity,
                json.get("pairs").asObjects().stream()
                        .map(pair -> new PointPair(
                                pair.get("point").asVector(), pair.get("pixel").asPair(Pixel::new)))
                        .toList());
    }
}
