package io.github.unhinge.format.gltf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** Builds a glTF file. Its JSON is written with single quotes; views and accessors are numbered as they are added. */
public final class GltfBuilder {
    public static final String ONE_NODE = "'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0}]";

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();

    /** Accessor 0 holds the corners (0, 0, 0), (1, 0, 0) and (0, 2, 0). */
    public static GltfBuilder triangle() {
        return new GltfBuilder().floats("VEC3", 3, 0, 0, 0, 1, 0, 0, 0, 2, 0);
    }

    /** Accessor 0 holds the corners of these triangles, in turn. */
    public static GltfBuilder triangles(List<List<Vec3>> triangles) {
        float[] values = new float[9 * triangles.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) triangles.get(i / 9).get(i / 3 % 3).get(i % 3);
        }
        return new GltfBuilder().floats("VEC3", 3 * triangles.size(), values);
    }

    /** One mesh of one primitive, whose positions are accessor 0. */
    public static String mesh(String more) {
        return "'meshes':[{'primitives':[{'attributes':{'POSITION':0}" + more + "}]}]";
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    GltfBuilder view(byte[] bytes, String more) {
        views.add("{" + store(bytes) + more + "}");
        return this;
    }

    GltfBuilder meshopt(String prefix, byte[] bytes, String mode, int count, int stride) {
        views.add("{'buffer':1," + (mode.equals("ATTRIBUTES") ? "'byteStride':" + stride + "," : "") + "'extensions':{'"
                + prefix + "_meshopt_compression':{" + store(bytes) + ",'mode':'" + mode + "','count':" + count
                + ",'byteStride':" + stride + "}}}");
        return this;
    }

    /** An accessor of the latest view. */
    GltfBuilder accessor(String type, int component, int count, String more) {
        return accessor("'bufferView':" + (views.size() - 1) + ",'type':'" + type + "','componentType':" + component
                + ",'count':" + count + more);
    }

    GltfBuilder accessor(String members) {
        accessors.add("{" + members + "}");
        return this;
    }

    GltfBuilder floats(String type, int count, float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return view(bytes.array(), "").accessor(type, 5126, count, "");
    }

    GltfBuilder indices(int... values) {
        return view(bytes(values), "").accessor("SCALAR", 5121, values.length, "");
    }

    byte[] data() {
        return data.toByteArray();
    }

    String text(String members) {
        return text(
                members,
                "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(data()));
    }

    String text(String members, String uri) {
        return json(members, ",'uri':'" + uri + "'");
    }

    public byte[] binary(String members) {
        byte[] json = json(members, "").getBytes(StandardCharsets.UTF_8);
        int padded = (json.length + 3) / 4 * 4;
        ByteBuffer glb = ByteBuffer.allocate(28 + padded + data.size()).order(ByteOrder.LITTLE_ENDIAN);
        glb.putInt(0x46546C67).putInt(2).putInt(glb.capacity());
        glb.putInt(padded).putInt(0x4E4F534A).put(json).put(bytes(32, 32, 32), 0, padded - json.length);
        return glb.putInt(data.size()).putInt(0x004E4942).put(data()).array();
    }

    public Model read(String members) throws ModelException {
        return ModelFile.read("a.glb", binary(members));
    }

    private String store(byte[] bytes) {
        String range = "'buffer':0,'byteOffset':" + data.size() + ",'byteLength':" + bytes.length;
        data.writeBytes(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
        return range;
    }

    private String json(String members, String uri) {
        return ("{'asset':{'version':'2.0'},\n" + members + ",\n'accessors':" + accessors + ",\n'bufferViews':" + views
                        + ",\n'buffers':[{'byteLength':" + data.size() + uri + "}]}")
                .replace('\'', '"');
    }
}
