package io.github.unhinge.format.assimp;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.text.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Rewrites what Assimp would misread or refuse in a COLLADA file, and warns of what it would drop silently. */
final class ColladaRepair {
    /** Assimp's own name for the material of a mesh that has none. */
    static final String NO_MATERIAL = "DefaultMaterial";

    private static final String END = "</COLLADA>";
    private static final Pattern UNNAMED_CAMERA = Pattern.compile("<camera(?=\\s)(?![^>]{0,999}\\sname\\s*=)");
    private static final Pattern PERSPECTIVE = Pattern.compile("(?s)<perspective>(.{0,999}?)</perspective>");
    private static final Pattern HOLE = Pattern.compile("<h>[^<]*+</h>");
    private static final Pattern LINK =
            Pattern.compile("<instance_(node|geometry|controller)\\s[^<>]{0,999}?\\burl\\s*+=\\s*+[\"'][^#\"']++#");

    private ColladaRepair() {}

    static byte[] apply(byte[] file, ImportResult result) {
        // ISO 8859-1 maps every byte to a character and back unchanged.
        String text = new String(file, StandardCharsets.ISO_8859_1);
        result.skip(LINK.matcher(text).results().count(), "linked file");
        return withEmptyFirstMaterial(withWholeCameras(withoutHoles(text, result)))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /**
     * Assimp gives a mesh with no material the material whose id sorts first, and so another part's colour. This adds
     * an empty one that sorts first.
     */
    private static String withEmptyFirstMaterial(String text) {
        return text.replace(
                END,
                "<library_effects><effect id=\"!effect\"/></library_effects><library_materials><material id=\"!\" name=\""
                        + NO_MATERIAL + "\"><instance_effect url=\"#!effect\"/></material></library_materials>" + END);
    }

    /** SketchUp writes polygons with holes unless it is told to triangulate, and Assimp refuses a file that has one. */
    private static String withoutHoles(String text, ImportResult result) {
        long holes = HOLE.matcher(text).results().count();
        if (holes == 0) {
            return text;
        }
        result.warn("filled " + NumberText.count(holes, "hole")
                + " in its polygons, so areas and volumes are wrong; export it again with its faces triangulated");
        return HOLE.matcher(text).replaceAll("").replace("<ph>", "").replace("</ph>", "");
    }

    /** Assimp ignores a camera's view angle if the camera has no name, or has only a vertical angle. */
    private static String withWholeCameras(String text) {
        return PERSPECTIVE
                .matcher(UNNAMED_CAMERA.matcher(text).replaceAll("<camera name=\"camera\""))
                .replaceAll(found ->
                        found.group(1).contains("<xfov") || found.group(1).contains("<aspect_ratio")
                                ? "$0"
                                : "<perspective>$1<aspect_ratio>1</aspect_ratio></perspective>");
    }
}
