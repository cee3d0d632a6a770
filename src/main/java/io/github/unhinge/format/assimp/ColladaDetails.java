package io.github.unhinge.format.assimp;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites what Assimp would misread or refuse in a COLLADA file, and counts what it would drop silently. What must be
 * found again in Assimp's tree, a camera or a hidden node, is marked by an empty child node.
 */
final class ColladaDetails implements SceneDetails {
    /** Assimp's own name for the material of a mesh that has none. */
    static final String NO_MATERIAL = "DefaultMaterial";

    private static final String CAMERA_MARK = "$camera$";
    private static final String HIDDEN_MARK = "$hidden$";
    private static final String END = "</COLLADA>";

    /** Begins an attribute within a tag, up to its value. */
    private static final String ATTRIBUTE = "(?=\\s)[^<>]{0,999}?\\s%s\\s*+=\\s*+[\"']";

    private static final Pattern CAMERA = Pattern.compile("(?s)<camera" + ATTRIBUTE.formatted("id")
            + "([^\"'<]++).{0,2000}?(<(perspective|orthographic)\\b.{0,999}?</\\3>)");
    private static final Pattern CAMERA_USE =
            Pattern.compile("<instance_camera" + ATTRIBUTE.formatted("url") + "#([^\"'<]++)");
    private static final Pattern UNNAMED_JOINT = Pattern.compile("<node(?![^<>]{0,999}\\sname\\s*+=)(?="
            + ATTRIBUTE.formatted("type") + "JOINT)(?=" + ATTRIBUTE.formatted("s?id") + "([^\"'<]++))");

    /** As the exporters of Maya and 3ds Max, and the FBX SDK, write it. */
    private static final Pattern HIDDEN = Pattern.compile(
            "(?s)<extra\\b[^<>]{0,99}+(?<!/)>(?=(?:(?!</extra>).){0,999}?<(?:visibility|visible)\\b[^<>]{0,99}+>\\s*+(?:0(?:\\.0*+)?|false)\\s*+<)");

    private static final Pattern HOLE = Pattern.compile("<h>[^<]*+</h>");
    private static final Pattern LINK = Pattern.compile(
            "<instance_(node|geometry|controller)" + ATTRIBUTE.formatted("url") + "([^#\"'<]*+)#([^\"'<]*+)");
    private static final Pattern ID =
            Pattern.compile("<(?:node|geometry|controller|visual_scene)" + ATTRIBUTE.formatted("id") + "([^\"'<]*+)");
    private static final Pattern MORPH_WEIGHTS =
            Pattern.compile(">([^<>]*+)</float_array>(?=(?s:(?!</source>).){0,400}?name=[\"']MORPH_WEIGHT)");
    private static final Pattern UNIT = Pattern.compile("<unit" + ATTRIBUTE.formatted("meter") + "([^\"'<]*+)");
    private static final Pattern UP_AXIS = Pattern.compile("<up_axis>\\s*+(\\w++)");

    private final ImportResult result;
    private final byte[] rewritten;

    /** Keyed by the names of the nodes that mark their uses. */
    private final Map<String, ColladaCamera> cameras = new HashMap<>();

    ColladaDetails(byte[] file, ImportResult result) {
        this.result = result;
        // ISO 8859-1 maps every byte to a character and back unchanged.
        String text = new String(file, StandardCharsets.ISO_8859_1);
        countSkipped(text);
        // Assimp knows a skin's joints by their names alone.
        String named = UNNAMED_JOINT.matcher(withoutHoles(text)).replaceAll("<node name=\"$1\"");
        rewritten = withEmptyFirstMaterial(withMarks(named)).getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public byte[] forAssimp() {
        return rewritten;
    }

    @Override
    public void complete(List<SceneNode> nodes) {
        Map<String, List<SceneNode>> byName = nodes.stream().collect(Collectors.groupingBy(node -> node.name));
        for (SceneNode mark : byName.getOrDefault(HIDDEN_MARK, List.of())) {
            // The scene's own extras describe its layers.
            if (mark.parent != null && mark.parent.parent != null) {
                mark.parent.hidden = true;
            }
        }
        for (SceneNode node : nodes) {
            // A joint whose name several nodes have is unknown.
            node.skeleton = joint -> Optional.ofNullable(byName.get(joint.name()))
                    .filter(found -> found.size() == 1)
                    .map(found -> found.get(0).worldFromNode().times(joint.jointFromMesh()));
            if (node.parent != null) {
                node.hidden |= node.parent.hidden;
                if (node.name.startsWith(CAMERA_MARK)) {
                    addCamera(cameras.getOrDefault(node.name, new ColladaCamera("")), node.parent, nodes.get(0));
                }
            }
        }
    }

    private void addCamera(ColladaCamera camera, SceneNode node, SceneNode root) {
        double scale = root.worldFromNode().applyToDirection(Vec3.X).length();
        try {
            result.addCamera(camera.toCamera(node.name.isEmpty() ? "Camera" : node.name, node.worldFromNode(), scale));
        } catch (RefusedException invalid) {
            result.skip("camera");
        }
    }

    private String withMarks(String text) {
        Map<String, String> marks = new HashMap<>();
        CAMERA.matcher(text).results().forEach(camera -> {
            String mark = CAMERA_MARK + cameras.size();
            marks.put(camera.group(1), mark);
            cameras.put(mark, new ColladaCamera(camera.group(2)));
        });
        String marked =
                CAMERA_USE.matcher(text).replaceAll(use -> markBefore(marks.getOrDefault(use.group(1), CAMERA_MARK)));
        return HIDDEN.matcher(marked).replaceAll(markBefore(HIDDEN_MARK));
    }

    private static String markBefore(String name) {
        return Matcher.quoteReplacement("<node name=\"" + name + "\"/>") + "$0";
    }

    private void countSkipped(String text) {
        Set<String> ids = valuesOf(ID, text).collect(Collectors.toSet());
        LINK.matcher(text).results().forEach(link -> {
            if (!link.group(2).isEmpty()) {
                result.skip("linked file");
            } else if (!link.group(1).equals("node") && !ids.contains(link.group(3))) {
                result.skip("missing mesh");
            }
        });
        result.skip(count("geometry", text) - count("mesh", text), "curved or convex shape");
        result.skip(count("skew", text), "skew");
        result.skip(count("visual_scene", text) - 1, "other scene");
        if (count("morph", text) > 0) {
            result.markRigged();
            result.skip(
                    valuesOf(MORPH_WEIGHTS, text)
                            .filter(weights -> weights.chars().anyMatch(c -> c >= '1' && c <= '9'))
                            .count(),
                    "morph");
        }
        if (valuesOf(UNIT, text)
                                .map(metres -> NumberParser.parse(
                                        metres.getBytes(StandardCharsets.ISO_8859_1), 0, metres.length()))
                                .distinct()
                                .count()
                        > 1
                || valuesOf(UP_AXIS, text).distinct().count() > 1) {
            result.warn("some parts state a unit or an up axis of their own, which is not applied");
        }
    }

    private static Stream<String> valuesOf(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1));
    }

    private static long count(String element, String text) {
        return Pattern.compile("<" + element + "[\\s>]").matcher(text).results().count();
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
    private String withoutHoles(String text) {
        long holes = HOLE.matcher(text).results().count();
        if (holes == 0) {
            return text;
        }
        result.warn("filled " + NumberText.count(holes, "hole")
                + " in its polygons, so areas and volumes are wrong; export it again with its faces triangulated");
        return HOLE.matcher(text).replaceAll("").replace("<ph>", "").replace("</ph>", "");
    }
}
