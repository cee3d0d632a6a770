package io.github.unhinge.export.dxf;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.drafting.Drafting;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.section.Contour;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.vector.Linework;
import io.github.unhinge.render.vector.Polylines;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Style;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the profile that a scene's DXF holds: its one orthographic view's visible edges, or its section's outlines. */
public final class Profiles {
    /** The view's side in pixels. Lines within a small part of one are merged. */
    private static final double PIXELS = 8192;

    /** How far rounding may move a point off its circle, as a fraction of the model's size. */
    static final double TOLERANCE = 5e-6;

    /** The sine of the angle within which an axis is perpendicular to the plane. */
    private static final double PERPENDICULAR = 1e-4;

    private Profiles() {}

    /**
     * A section is written unless the requested view does not face its plane.
     *
     * @throws RefusedException if there is neither a section nor one orthographic view
     */
    public static Profile of(Scene scene) {
        PaneView ortho = scene.views().size() == 1 && scene.views().get(0).isOrtho()
                ? scene.views().get(0)
                : null;
        Section section = scene.visibleGeometry().section();
        if (section != null
                && (ortho == null
                        || ortho.camera()
                                        .frame()
                                        .w()
                                        .cross(section.plane().normal().normalized())
                                        .length()
                                < PERPENDICULAR)) {
            return ofSection(
                    scene,
                    section,
                    ortho == null
                            ? Frame.looking(
                                    section.plane().normal().negated(),
                                    scene.state().up())
                            : ortho.camera().frame());
        }
        if (ortho == null) {
            throw new RefusedException(
                    "a DXF holds one orthographic view or a section; choose a view such as top, or cut a section");
        }
        return ofView(scene, ortho);
    }

    private static Profile ofSection(Scene scene, Section section, Frame frame) {
        if (section.contours().isEmpty()) {
            throw new RefusedException("the section's plane meets no face");
        }
        List<Instance> cut = section.contours().stream()
                .flatMap(contour -> Stream.ofNullable(contour.origin().instance()))
                .distinct()
                .toList();
        Profile profile = new Profile(
                scene.inspector().features().circlesOn(section.plane(), cut).stream()
                        .map(ring -> new Profile.KnownCircle(inPlane(frame, ring.centre()), ring.radius(), ring.sag()))
                        .toList(),
                TOLERANCE * 2 * scene.extent().radius());
        for (Contour contour : section.contours()) {
            int sides = contour.sideCount();
            int first = contour.closed() ? sharpestCorner(contour) : 0;
            for (int i = first; i < first + sides; i++) {
                profile.add(
                        inPlane(frame, contour.points().get(i % contour.points().size())),
                        inPlane(frame, contour.after(i)));
            }
        }
        return profile;
    }

    /** A closed contour starts at its sharpest corner, so that no straight side is split in two. */
    private static int sharpestCorner(Contour contour) {
        return (1
                + IntStream.range(0, contour.sideCount())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> contour.after(i)
                                .minus(contour.points().get(i))
                                .unitOrZero()
                                .dot(contour.after(i + 1)
                                        .minus(contour.after(i))
                                        .unitOrZero())))
                        .orElse(0));
    }

    private static Profile ofView(Scene shown, PaneView pane) {
        Scene scene = shown.withDisplay(DisplaySettings.DEFAULT.withRenderOptions(
                shown.display().renderOptions().withStyle(null, Style.OUTLINE).with(RenderOptions.DASHED, false)));
        Sphere model = scene.extent();
        Frame frame = pane.camera().frame();
        Camera camera =
                new Camera(model.centre(), frame, 1.1 * model.radius(), Lens.DEFAULT.withFov(90), Projection.PARALLEL);
        PaneView view = pane.through(Camtrans.of(camera, new Viewport(PIXELS, PIXELS), model));
        VisibleGeometry visible = scene.visibleGeometry();
        Profile profile = new Profile(
                scene.inspector().features().of(visible.instances(), FeatureGeometry.Kind.CIRCLE).stream()
                        .filter(edge -> edge.feature()
                                        .geometry()
                                        .direction()
                                        .cross(frame.w())
                                        .length()
                                < PERPENDICULAR)
                        .map(edge -> new Profile.KnownCircle(
                                inPlane(frame, edge.feature().geometry().point().plus(visible.offset(edge.instance()))),
                                edge.feature().geometry().radius(),
                                edge.sag()))
                        .toList(),
                TOLERANCE * 2 * model.radius());
        Vec3 middle = inPlane(frame, model.centre());
        Function<Point2D, Vec3> back =
                at -> middle.plus(view.pixelLength(), new Vec3(at.getX() - PIXELS / 2, PIXELS / 2 - at.getY(), 0));
        for (Line2D line : Polylines.withoutOverlaps(
                Linework.of(scene.layer(view, scene.palette().model())).visible())) {
            profile.add(back.apply(line.getP1()), back.apply(line.getP2()));
        }
        if (visible.hasAnnotations()) {
            profile.warn("the drawing’s text, dimensions or hatching are written as lines, which a cutter will cut;"
                    + " hide the parts named Annotations to leave them out");
        }
        if (visible.instances().stream().anyMatch(Profiles::hasDashes)) {
            profile.warn("the drawing’s dashed lines are written as separate dashes, which a cutter will cut;"
                    + " hide their layers to leave them out");
        }
        return profile;
    }

    private static boolean hasDashes(Instance instance) {
        Drafting drafting = instance.body().drafting();
        return drafting != null
                && !drafting.isAnnotation()
                && !drafting.dashed().isEmpty();
    }

    static Vec3 inPlane(Frame frame, Vec3 point) {
        return new Vec3(frame.u().dot(point), frame.v().dot(point), 0);
    }
}
