package io.github.unhinge.export.mesh;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes binary glTF 2.0. Instances share a mesh, or if their colours differ, its vertices and indices. */
final class GlbWriter implements MeshWriter {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int POINTS = 0;
    private static final int LINES = 1;
    private static final int TRIANGLES = 4;

    /** A primitive but for its material, with the number of one of its elements, whose colour they all have. */
    private record Batch(
            ObjectNode json,
            int mode,
            int element,
            boolean vertexColours,
            @Nullable TextureMap map) {}

    private record MeshKey(SharedMeshes.StoredMesh mesh, int colour) {}

    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final ArrayNode nodes = root.arrayNode();
    private final ArrayNode meshes = root.arrayNode();
    private final ExportedImages images = new ExportedImages();
    private final GlbMaterials materials;
    private final GlbBuffer buffer;
    private final SharedMeshes shared;
    private final Map<SharedMeshes.StoredMesh, List<Batch>> batches = new HashMap<>();
    private final Map<MeshKey, Integer> meshNumbers = new HashMap<>();
    private boolean coversVertexColours;

    GlbWriter(ShownTree tree) {
        root.putObject("asset").put("version", "2.0").put("generator", GENERATOR);
        ArrayNode tops = root.put("scene", 0).putArray("scenes").addObject().putArray("nodes");
        root.set("nodes", nodes);
        root.set("meshes", meshes);
        root.putArray("materials");
        buffer = new GlbBuffer(root);
        materials = new GlbMaterials(root, buffer, images);
        shared = new SharedMeshes(tree.scale());
        tree.tops().forEach(top -> tops.add(addNode(top)));
        root.putArray("buffers").addObject().put("byteLength", buffer.length());
    }

    /** The format allows twice this, but few programs read it. */
    static void checkSize(long bytes) {
        if (bytes > Integer.MAX_VALUE - 8) {
            throw new RefusedException("the model needs more than the 2 GB that a GLB may have");
        }
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(images.warning().stream().toList());
        if (coversVertexColours) {
            warnings.add("left out the vertex colours of textured faces, since in a GLB they would tint the texture");
        }
        return warnings;
    }

    @Override
    public void write(OutputStream stream, Progress progress) throws IOException {
        byte[] json = new ObjectMapper().writeValueAsBytes(root);
        byte[] padding = " ".repeat(-json.length & 3).getBytes(StandardCharsets.US_ASCII);
        int jsonLength = json.length + padding.length;
        long length = HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + buffer.length() + jsonLength;
        checkSize(length);
        OutputStream out = new BufferedOutputStream(stream, 1 << 16);
        out.write(littleEndian(MAGIC, 2, (int) length, jsonLength, JSON_CHUNK));
        out.write(json);
        out.write(padding);
        out.write(littleEndian((int) buffer.length(), BINARY_CHUNK));
        buffer.write(out, progress);
        out.flush();
    }

    private int addNode(ShownNode node) {
        int number = nodes.size();
        ObjectNode json = nodes.addObject().put("name", node.name());
        if (node instanceof ShownNode.ShownGroup group) {
            ArrayNode children = json.putArray("children");
            for (ShownNode child : group.children()) {
                children.add(addNode(child));
            }
        } else if (node instanceof ShownPart part) {
            SharedMeshes.MeshUse use = shared.use(part);
            json.put(
                    "mesh",
                    meshNumbers.computeIfAbsent(
                            new MeshKey(use.mesh(), part.colour()), any -> addMesh(part, use.mesh())));
            if (!use.fileFromMesh().isIdentity()) {
                ArrayNode matrix = json.putArray("matrix");
                Arrays.stream(use.fileFromMesh().toJoml().get(new double[16]))
                        .forEach(entry -> matrix.add(checked(entry)));
            }
        }
        return number;
    }

    private int addMesh(ShownPart part, SharedMeshes.StoredMesh stored) {
        ArrayNode primitives = meshes.addObject().put("name", part.bodyName()).putArray("primitives");
        for (Batch batch : batches.computeIfAbsent(stored, any -> addBatches(part, stored))) {
            int rgb = batch.vertexColours() ? Rgb.NONE : colourOf(part, batch.mode(), batch.element());
            primitives.add(batch.json().deepCopy().put("material", materials.numberOf(rgb, batch.map())));
        }
        return meshes.size() - 1;
    }

    /** Elements are sorted by their own colours alone, so that the batches serve instances of any colour. */
    private List<Batch> addBatches(ShownPart instance, SharedMeshes.StoredMesh stored) {
        BodyPrimitives body = instance.primitives();
        double[] positions = VertexSeparator.inFloats()
                .separate(
                        body,
                        Arrays.stream(stored.positions())
                                .map(GlbWriter::checked)
                                .toArray());
        Lazy<Integer> accessor = new Lazy<>(() -> buffer.addVectors(positions));
        List<Batch> added = new ArrayList<>();
        boolean plain = body.mesh().attributes().isEmpty() && body.normals().isEmpty();
        if (!plain) {
            GlbSurface.allOf(instance, images).forEach((surface, triangles) -> {
                ObjectNode json = root.objectNode().put("mode", TRIANGLES);
                surface.write(instance, stored, positions, triangles, buffer, json);
                added.add(new Batch(json, TRIANGLES, triangles.get(0), surface.painted(), surface.map()));
                coversVertexColours |= instance.hasCornerColours()
                        && surface.map() != null
                        && !surface.map().tinted();
            });
        }
        for (int mode : plain ? List.of(TRIANGLES, LINES, POINTS) : List.of(LINES, POINTS)) {
            Map<Integer, IntList> byColour = sortByOwnColour(instance, mode);
            if (byColour.keySet().stream().filter(Rgb::isColour).count() > (mode == POINTS ? 1 : MAX_MATERIALS)) {
                int[] coloured = byColour.entrySet().stream()
                        .filter(entry -> Rgb.isColour(entry.getKey()))
                        .flatMapToInt(entry -> Arrays.stream(entry.getValue().toArray()))
                        .sorted()
                        .toArray();
                byColour.keySet().removeIf(Rgb::isColour);
                int[] vertices = verticesOf(stored, mode, coloured);
                ObjectNode json = root.objectNode().put("mode", mode);
                json.putObject("attributes")
                        .put("POSITION", buffer.addVectors(MeshPrimitives.gather(positions, vertices)))
                        .put("COLOR_0", buffer.addVectors(cornerColours(instance, mode, coloured)));
                added.add(new Batch(json, mode, coloured[0], true, null));
            }
            for (IntList elements : byColour.values()) {
                ObjectNode json = root.objectNode().put("mode", mode);
                json.putObject("attributes").put("POSITION", accessor.get());
                json.put("indices", buffer.addIndices(verticesOf(stored, mode, elements.toArray())));
                added.add(new Batch(json, mode, elements.get(0), false, null));
            }
        }
        return added;
    }

    private static Map<Integer, IntList> sortByOwnColour(ShownPart part, int mode) {
        Mesh mesh = part.mesh();
        MeshPrimitives all = mesh.elements();
        IntStream elements = mode == LINES
                ? Arrays.stream(part.primitives().lines())
                : IntStream.range(0, mode == TRIANGLES ? mesh.triangleCount() : all.points.length);
        IntUnaryOperator own = mode == TRIANGLES
                ? triangle -> all.faceColours.get(mesh.triangles().faceOf(triangle))
                : mode == LINES ? all.lineColours::get : all.pointColours::get;
        Map<Integer, IntList> byColour = new LinkedHashMap<>();
        elements.forEach(element -> byColour.computeIfAbsent(
                        part.ownColours() ? own.applyAsInt(element) : Rgb.NONE, any -> new IntList())
                .add(element));
        return byColour;
    }

    private static int[] verticesOf(SharedMeshes.StoredMesh stored, int mode, int[] elements) {
        MeshPrimitives all = stored.primitives().mesh().elements();
        boolean mirrored = stored.isMirrored();
        int corners = cornersOf(mode);
        int[] vertices = new int[corners * elements.length];
        Arrays.setAll(
                vertices,
                i -> mode == TRIANGLES
                        ? stored.primitives().corner(elements[i / 3], i % 3, mirrored)
                        : (mode == LINES ? all.lines : all.points)[corners * elements[i / corners] + i % corners]);
        return vertices;
    }

    private static double[] cornerColours(ShownPart part, int mode, int[] elements) {
        int numbers = 3 * cornersOf(mode);
        double[] colours = new double[numbers * elements.length];
        Arrays.setAll(colours, i -> Rgb.linear(colourOf(part, mode, elements[i / numbers]), i % 3));
        return colours;
    }

    private static int cornersOf(int mode) {
        return mode == TRIANGLES ? 3 : mode == LINES ? 2 : 1;
    }

    private static int colourOf(ShownPart part, int mode, int element) {
        return mode == TRIANGLES
                ? part.triangleColour(element)
                : mode == LINES ? part.lineColour(element) : part.pointColour(element);
    }

    private static double checked(double number) {
        if (!(Math.abs(number) <= Float.MAX_VALUE)) {
            throw new RefusedException(
                    "the number " + NumberText.brief(number) + " is too large for a GLB; OBJ holds it");
        }
        return number;
    }

    private static byte[] littleEndian(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }
}
