package io.github.unhinge.export.mesh;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Unit;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.text.XmlText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.joml.Matrix4d;

/**
 * Writes a 3MF package. A part is a mesh object that its instances share, and a group is an object of components.
 * Colours are base materials, or a colour group of the materials extension if they are very many.
 */
final class ThreeMfWriter implements MeshWriter {
    static final Map<Unit, String> UNITS = Map.of(
            Unit.UM,
            "micron",
            Unit.MM,
            "millimeter",
            Unit.CM,
            "centimeter",
            Unit.M,
            "meter",
            Unit.IN,
            "inch",
            Unit.FT,
            "foot");

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String MODEL_ENTRY = "3D/3dmodel.model";
    private static final String CONTENT_TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            </Types>
            """;
    private static final String RELATIONSHIPS = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="rel0" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            </Relationships>
            """;

    /** Entries have one date, so that one model always gives the same bytes. */
    private static final LocalDateTime ENTRY_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** For the faces with no colour in an object that has some, where 3MF requires one. */
    private static final int UNCOLOURED = Rgb.of(0xB4B4B4);

    private static final int NO_OBJECT = 0;

    /** The objects have the ids that follow this one. */
    private static final int COLOURS_ID = 1;

    /** An object, which may refer only to those before it. */
    private sealed interface Resource {}

    private record MeshResource(ShownPart part, SharedMeshes.StoredMesh mesh, boolean coloured) implements Resource {}

    private record ComponentsResource(String name, List<ObjectUse> components) implements Resource {}

    private record ObjectUse(int id, Transform transform) {}

    private record ColouredMesh(SharedMeshes.StoredMesh mesh, int colour) {}

    private final Unit unit;
    private final SharedMeshes shared;
    private final ChangedNames names = new ChangedNames(XmlText.FORBIDDEN);
    private final List<Resource> resources = new ArrayList<>();
    private final List<MeshResource> meshes = new ArrayList<>();
    private final Map<ColouredMesh, Integer> meshIds = new HashMap<>();
    private final Map<ComponentsResource, Integer> componentsIds = new HashMap<>();
    private final Map<Integer, Integer> colourIndices = new LinkedHashMap<>();
    private final Map<BodyPrimitives, String> meshNames = new HashMap<>();
    private final List<ObjectUse> items;
    private long collapsed;
    private boolean greyed;

    ThreeMfWriter(ShownTree tree, Unit unit) {
        this.unit = unit;
        this.shared = new SharedMeshes(tree.scale());
        for (ShownPart part : tree.parts()) {
            meshNames.merge(part.primitives(), part.bodyName(), (one, other) -> one.equals(other) ? one : "");
        }
        this.items = addAll(tree.tops());
        if (items.isEmpty()) {
            throw new RefusedException("3MF holds only faces, and those that are shown have no area");
        }
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        names.warning(MeshFormat.THREE_MF).ifPresent(warnings::add);
        List<String> open = meshes.stream()
                .map(MeshResource::part)
                .filter(part -> !part.primitives().isManifold())
                .map(ShownPart::name)
                .toList();
        if (!open.isEmpty()) {
            warnings.add("not watertight, as 3MF requires, so a slicer may repair or refuse it: "
                    + Quote.of(open.get(0)) + NumberText.andMore(open.size() - 1));
        }
        if (collapsed > 0) {
            warnings.add("left out " + NumberText.count(collapsed, "triangle")
                    + " with a repeated corner, which 3MF forbids");
        }
        if (greyed) {
            warnings.add("in a part that is partly coloured, faces with no colour are written grey");
        }
        return warnings;
    }

    @Override
    public void write(OutputStream stream, Progress progress) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(stream, 1 << 16));
        zip.setLevel(Deflater.BEST_SPEED);
        Writer out = MeshWriter.text(zip);
        startEntry(zip, out, "[Content_Types].xml");
        out.write(CONTENT_TYPES);
        startEntry(zip, out, "_rels/.rels");
        out.write(RELATIONSHIPS);
        startEntry(zip, out, MODEL_ENTRY);
        writeModel(out, progress);
        out.flush();
        zip.finish();
        zip.flush();
    }

    private List<ObjectUse> addAll(List<ShownNode> nodes) {
        List<ObjectUse> uses = new ArrayList<>();
        for (ShownNode node : nodes) {
            Progress.stopIfCancelled();
            if (node instanceof ShownPart part) {
                add(part).ifPresent(uses::add);
            } else if (node instanceof ShownNode.ShownGroup group) {
                List<ObjectUse> components = addAll(group.children());
                if (!components.isEmpty()) {
                    uses.add(new ObjectUse(componentsId(group.name(), components), Transform.IDENTITY));
                }
            }
        }
        return uses;
    }

    /** Only objects have names, so an instance with a name of its own gets an object that holds the mesh. */
    private Optional<ObjectUse> add(ShownPart part) {
        SharedMeshes.MeshUse use = shared.use(part);
        int id = meshIds.computeIfAbsent(new ColouredMesh(use.mesh(), part.colour()), any -> addMesh(part, use.mesh()));
        if (id == NO_OBJECT) {
            return Optional.empty();
        }
        boolean sameName = part.name().equals(meshName(part));
        return Optional.of(new ObjectUse(
                sameName ? id : componentsId(part.name(), List.of(new ObjectUse(id, Transform.IDENTITY))),
                use.fileFromMesh()));
    }

    /** Empty if its instances do not agree on one. */
    private String meshName(ShownPart part) {
        return meshNames.getOrDefault(part.primitives(), "");
    }

    private int addMesh(ShownPart part, SharedMeshes.StoredMesh stored) {
        long lost = IntStream.range(0, part.mesh().triangleCount())
                .filter(part.primitives()::isCollapsed)
                .count();
        collapsed += lost;
        if (lost == part.mesh().triangleCount()) {
            return NO_OBJECT;
        }
        names.allowed(meshName(part));
        MeshResource mesh = new MeshResource(part, stored, part.faceColours().anyMatch(Rgb::isColour));
        if (mesh.coloured()) {
            greyed |= part.faceColours().anyMatch(rgb -> rgb == Rgb.NONE);
            part.faceColours().forEach(rgb -> colourIndices.putIfAbsent(rgb, colourIndices.size()));
        }
        meshes.add(mesh);
        return addResource(mesh);
    }

    private int componentsId(String name, List<ObjectUse> components) {
        return componentsIds.computeIfAbsent(
                new ComponentsResource(names.allowed(name), components), this::addResource);
    }

    private int addResource(Resource resource) {
        resources.add(resource);
        return COLOURS_ID + resources.size();
    }

    private static void startEntry(ZipOutputStream zip, Writer out, String name) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_DATE);
        zip.putNextEntry(entry);
        out.write(DECLARATION);
    }

    private void writeModel(Writer out, Progress progress) throws IOException {
        boolean asMaterials = colourIndices.size() <= MAX_MATERIALS;
        out.write("<model unit=\"" + UNITS.get(unit)
                + "\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\""
                + (asMaterials ? "" : " xmlns:m=\"http://schemas.microsoft.com/3dmanufacturing/material/2015/02\"")
                + ">\n<metadata name=\"Application\">" + GENERATOR + "</metadata>\n<resources>\n");
        if (!colourIndices.isEmpty()) {
            String group = asMaterials ? "basematerials" : "m:colorgroup";
            out.write("<" + group + " id=\"" + COLOURS_ID + "\">\n");
            for (int rgb : colourIndices.keySet()) {
                String colour = "\"#" + MeshWriter.hex(Rgb.orElse(rgb, UNCOLOURED)) + "\"";
                out.write((asMaterials ? "<base name=" + colour + " displaycolor=" : "<m:color color=") + colour
                        + "/>\n");
            }
            out.write("</" + group + ">\n");
        }
        Progress steps = progress.inSteps(meshes.stream()
                .map(each -> each.part().mesh())
                .mapToLong(mesh -> (long) mesh.vertexCount() + mesh.triangleCount())
                .sum());
        int id = COLOURS_ID;
        for (Resource resource : resources) {
            out.write("<object id=\"" + ++id + "\" type=\"model\"");
            if (resource instanceof MeshResource mesh) {
                writeMesh(mesh, out, steps);
            } else if (resource instanceof ComponentsResource group) {
                out.write(nameAttribute(group.name()) + ">\n");
                writeUses("components", "component", group.components(), out);
            }
            out.write("</object>\n");
        }
        out.write("</resources>\n");
        writeUses("build", "item", items, out);
        out.write("</model>\n");
    }

    private void writeMesh(MeshResource resource, Writer out, Progress steps) throws IOException {
        ShownPart part = resource.part();
        int usual = part.faceColour(0);
        out.write(nameAttribute(names.allowed(meshName(part)))
                + (resource.coloured() ? colourAttributes("pindex", usual) : "") + ">\n<mesh>\n<vertices>\n");
        // Vertices that only lines and points use would widen the object's bounds.
        double[] positions = resource.mesh().positions();
        BitSet used = new BitSet();
        Arrays.stream(part.mesh().corners()).forEach(used::set);
        int[] numbers = new int[part.mesh().vertexCount()];
        for (int vertex = used.nextSetBit(0), count = 0; vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
            numbers[vertex] = count++;
            out.write("<vertex x=\"" + NumberText.exact(positions[3 * vertex]) + "\" y=\""
                    + NumberText.exact(positions[3 * vertex + 1]) + "\" z=\""
                    + NumberText.exact(positions[3 * vertex + 2]) + "\"/>\n");
            steps.step();
        }
        out.write("</vertices>\n<triangles>\n");
        boolean mirrored = resource.mesh().isMirrored();
        boolean varied = part.faceColours().anyMatch(rgb -> rgb != usual);
        for (int triangle = 0; triangle < part.mesh().triangleCount(); triangle++) {
            if (!part.primitives().isCollapsed(triangle)) {
                out.write("<triangle");
                for (int corner = 0; corner < 3; corner++) {
                    out.write(" v" + (corner + 1) + "=\""
                            + numbers[part.primitives().corner(triangle, corner, mirrored)] + "\"");
                }
                out.write((varied ? colourAttributes("p1", part.triangleColour(triangle)) : "") + "/>\n");
            }
            steps.step();
        }
        out.write("</triangles>\n</mesh>\n");
    }

    private String colourAttributes(String index, int rgb) {
        return " pid=\"" + COLOURS_ID + "\" " + index + "=\"" + colourIndices.get(rgb) + "\"";
    }

    private static void writeUses(String list, String element, List<ObjectUse> uses, Writer out) throws IOException {
        out.write("<" + list + ">\n");
        for (ObjectUse use : uses) {
            out.write("<" + element + " objectid=\"" + use.id() + "\"" + transformAttribute(use.transform()) + "/>\n");
        }
        out.write("</" + list + ">\n");
    }

    /** The images of the three axes, and then of the origin. Assimp refuses an entry that is too small for a float. */
    private static String transformAttribute(Transform transform) {
        Matrix4d matrix = transform.toJoml();
        return transform.isIdentity()
                ? ""
                : IntStream.range(0, 12)
                        .mapToDouble(i -> matrix.get(i / 3, i % 3))
                        .mapToObj(entry -> NumberText.exact(Math.abs(entry) < Float.MIN_NORMAL ? 0 : entry))
                        .collect(Collectors.joining(" ", " transform=\"", "\""));
    }

    private static String nameAttribute(String name) {
        return name.isEmpty() ? "" : " name=\"" + XmlText.escaped(name) + "\"";
    }
}
