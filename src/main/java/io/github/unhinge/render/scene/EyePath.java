package io.github.unhinge.render.scene;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import java.util.List;

/**
 * A path of the eye, as the orthographic panes draw it. It is compared by identity, since a scene is compared at every
 * change.
 */
public final class EyePath {
    /** A polyline, with an opacity from 0 to 1. A side branch is thin and dashed. */
    public record PathLine(List<Vec3> points, double opacity, boolean branch) {}

    /** A small camera with its name. */
    public record PathCamera(String name, Camera camera) {}

    private final List<PathLine> lines;
    private final List<Vec3> dots;
    private final List<PathCamera> cameras;
    private final String caption;
    private final Box box;

    /**
     * Takes the lines from the lowest up, and a caption that may be empty.
     *
     * @param dots positions that are marked faintly, with no line
     * @param box what the panes must frame, besides the model
     */
    public EyePath(List<PathLine> lines, List<Vec3> dots, List<PathCamera> cameras, String caption, Box box) {
        this.lines = List.copyOf(lines);
        this.dots = List.copyOf(dots);
        this.cameras = List.copyOf(cameras);
        this.caption = caption;
        this.box = box;
    }

    public List<PathLine> lines() {
        return lines;
    }

    public List<Vec3> dots() {
        return dots;
    }

    public List<PathCamera> cameras() {
        return cameras;
    }

    public String caption() {
        return caption;
    }

    public Box box() {
        return box;
    }
}
