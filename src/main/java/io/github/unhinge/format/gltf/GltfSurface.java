package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.mesh.build.AttributeTable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the normals and UVs of the vertices that a primitive uses. Damage costs only that attribute. */
record GltfSurface(GltfPrimitive primitive, IntList used, ImportResult result) {
    private static final String TRANSFORM = "KHR_texture_transform";

    /** The name of the attribute that holds a material's UVs. */
    static String uvAttribute(GltfBaseColour base) {
        GltfJson override = base.mapping().extension(TRANSFORM).get("texCoord");
        return "TEXCOORD_"
                + (override.exists() ? override : base.mapping().get("texCoord"))
                        .node()
                        .asInt();
    }

    /** Whether a primitive has different sets of UVs. Some exporters name one accessor several times. */
    static boolean hasSeveralUvSets(GltfJson primitive) {
        return primitive.get("attributes").node().properties().stream()
                        .filter(attribute -> attribute.getKey().startsWith("TEXCOORD_"))
                        .map(Map.Entry::getValue)
                        .distinct()
                        .count()
                > 1;
    }

    /** Text that is equal for materials that give the same UVs. */
    static String uvKey(GltfBaseColour base) {
        GltfJson transform = base.mapping().extension(TRANSFORM);
        return transform.exists() ? transform.place() : "";
    }

    AttributeTable read(GltfBaseColour base, GltfPose pose, GltfPose.Deformation deformation) throws IOException {
        AttributeTable table = new AttributeTable();
        try {
            addNormals(pose, deformation, table);
        } catch (BadFileException damage) {
            result.loseAttribute(String.valueOf(damage.getMessage()));
        }
        try {
            addUvs(base, table);
        } catch (BadFileException damage) {
            result.loseAttribute(String.valueOf(damage.getMessage()));
        }
        return table;
    }

    private void addNormals(GltfPose pose, GltfPose.Deformation deformation, AttributeTable table) throws IOException {
        GltfAccessor normals = attribute("NORMAL", GltfAccessor.Shape.VEC3);
        if (normals != null) {
            List<GltfPose.Morph> morphs = pose.morphs(primitive, "NORMAL", normals.count());
            Vector3d normal = new Vector3d();
            table.expectNormals(used.size());
            for (int i = 0; i < used.size(); i++) {
                deformation.applyToNormal(used.get(i), morphs, normals.get(used.get(i), normal));
                table.addNormal(PackedNormal.of(normal.x, normal.y, normal.z));
            }
        }
    }

    /** In glTF, v runs down the image. The transform applies before it is turned over. */
    private void addUvs(GltfBaseColour base, AttributeTable table) throws IOException {
        GltfAccessor uvs = attribute(uvAttribute(base), GltfAccessor.Shape.VEC2);
        if (uvs == null) {
            return;
        }
        GltfJson transform = base.mapping().extension(TRANSFORM);
        double[] offset = transform.get("offset").numbers(0, 0);
        double[] scale = transform.get("scale").numbers(1, 1);
        double angle = transform.has("rotation") ? transform.get("rotation").number() : 0;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        table.expectUvs(used.size());
        for (int i = 0; i < used.size(); i++) {
            double u = scale[0] * uvs.get(used.get(i), 0);
            double v = scale[1] * uvs.get(used.get(i), 1);
            table.addUv(offset[0] + cos * u + sin * v, 1 - (offset[1] - sin * u + cos * v));
        }
    }

    private @Nullable GltfAccessor attribute(String name, GltfAccessor.Shape shape) throws IOException {
        GltfJson index = primitive.json().get("attributes").get(name);
        if (!index.exists()) {
            return null;
        }
        GltfAccessor values = primitive.attribute(name, shape);
        for (int i = 0; i < used.size(); i++) {
            if (used.get(i) >= values.count()) {
                throw index.error("there are fewer values than vertices");
            }
        }
        return values;
    }
}
