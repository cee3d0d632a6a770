package io.github.unhinge.export.camera;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Scripts that make the camera in Blender and in Maya. Both look along their own −z with y up, as ours does. */
final class CameraScripts {
    /** Neither program takes a very short focal length, so below this the film is made larger instead. */
    private static final double LEAST_FOCAL_LENGTH = 5;

    private static final double MM_PER_INCH = 25.4;

    private static final String BLENDER = """
            # Makes Unhinge's camera the scene's. Run it in Blender's Scripting workspace.
            import bpy
            from mathutils import Matrix

            # Blender has z up, and its importers turn a model that has y up. Set this to False if yours was not turned.
            TURN_Y_UP_TO_Z = %s

            data = bpy.data.cameras.new("%s")
            data.type = "%s"
            data.sensor_fit = "VERTICAL"
            data.sensor_height = %s
            data.lens = %s
            data.ortho_scale = %s
            data.shift_x, data.shift_y = %s
            data.clip_start, data.clip_end = %s
            data.dof.focus_distance = %s

            place = Matrix(%s)
            turn = Matrix(((1, 0, 0, 0), (0, 0, -1, 0), (0, 1, 0, 0), (0, 0, 0, 1)))
            camera = bpy.data.objects.new(data.name, data)
            camera.matrix_world = turn @ place if TURN_Y_UP_TO_Z else place

            scene = bpy.context.scene
            scene.collection.objects.link(camera)
            scene.camera = camera
            scene.render.resolution_x, scene.render.resolution_y = %s
            scene.render.pixel_aspect_x = scene.render.pixel_aspect_y = 1
            """;

    private static final String MAYA = """
            // Makes Unhinge's camera, in the model's own coordinates. Source it in Maya's Script Editor.
            {
                string $made[] = `camera -name "%s" -orthographic %s -orthographicWidth %s -filmFit "horizontal"
                    -focalLength %s -horizontalFilmAperture %s -verticalFilmAperture %s
                    -horizontalFilmOffset %s -verticalFilmOffset %s
                    -nearClipPlane %s -farClipPlane %s -centerOfInterest %s`;
                xform -worldSpace -translation %s -rotation %s $made[0];
                setAttr "defaultResolution.width" %s;
                setAttr "defaultResolution.height" %s;
                setAttr "defaultResolution.deviceAspectRatio" %s;
                setAttr "defaultResolution.pixelAspect" 1;
            }
            """;

    private CameraScripts() {}

    /** With a vertical sensor fit, Blender's shift and orthographic scale are in heights of the picture, as ours are. */
    static String blender(CameraShot shot) {
        Camera camera = shot.plain();
        Lens lens = camera.lens();
        DepthRange planes = camera.depthRange(Sphere.UNIT);
        Frame frame = camera.frame();
        String place = IntStream.range(0, 3)
                .mapToObj(row -> "("
                        + join(
                                ", ",
                                frame.u().get(row),
                                frame.v().get(row),
                                frame.w().get(row),
                                camera.eye().get(row)) + ")")
                .collect(Collectors.joining(",\n                ", "(", ",\n                (0, 0, 0, 1))"));
        return BLENDER.formatted(
                shot.up() == UpAxis.Y ? "True" : "False",
                CameraShot.NAME,
                shot.isParallel() ? "ORTHO" : "PERSP",
                NumberText.exact(filmHeight(lens)),
                NumberText.exact(focalLength(lens)),
                NumberText.exact(camera.height()),
                join(", ", lens.shift().x(), lens.shift().y()),
                join(", ", planes.near(), planes.far()),
                NumberText.exact(camera.coi()),
                place,
                join(", ", Math.rint(shot.size().width()), Math.rint(shot.size().height())));
    }

    /** Maya's film is in inches. It has the picture's aspect, so every film fit gives the same. */
    static String maya(CameraShot shot) {
        Camera camera = shot.plain();
        Lens lens = camera.lens();
        DepthRange planes = camera.depthRange(Sphere.UNIT);
        double aspect = shot.size().aspect();
        double film = filmHeight(lens) / MM_PER_INCH;
        Vec3 eye = camera.eye();
        Vec3 angles = camera.frame().euler();
        return MAYA.formatted(
                CameraShot.NAME,
                shot.isParallel(),
                NumberText.exact(camera.height() * aspect),
                NumberText.exact(focalLength(lens)),
                NumberText.exact(film * aspect),
                NumberText.exact(film),
                NumberText.exact(film * lens.shift().x()),
                NumberText.exact(film * lens.shift().y()),
                NumberText.exact(planes.near()),
                NumberText.exact(planes.far()),
                NumberText.exact(camera.coi()),
                join(" ", eye.x(), eye.y(), eye.z()),
                join(" ", angles.x(), angles.y(), angles.z()),
                Math.round(shot.size().width()),
                Math.round(shot.size().height()),
                NumberText.exact(aspect));
    }

    private static double focalLength(Lens lens) {
        return Math.max(LEAST_FOCAL_LENGTH, lens.focalLength());
    }

    private static double filmHeight(Lens lens) {
        return Lens.FILM_HEIGHT * (focalLength(lens) / lens.focalLength());
    }

    private static String join(String separator, double... numbers) {
        return DoubleStream.of(numbers).mapToObj(NumberText::exact).collect(Collectors.joining(separator));
    }
}
