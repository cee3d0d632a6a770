package io.github.unhinge.export.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.mesh.CornerAttributes;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.build.VertexWelder;
import io.github.unhinge.mesh.texture.TextureMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Triangles that can share a primitive, of a mesh with corner attributes or normals. glTF has its attributes on vertices, so a
 * vertex is split where its corners differ.
 *
 * @param ownColour the {@link Rgb} of their faces, unless they are {@code painted}
 * @param painted whether their colours go on their vertices
 */
record GlbSurface(int ownColour, boolean painted, @Nullable TextureMap map, boolean hasNormals, boolean hasUvs) {
    /** Sorts a part's triangles. */
    static Map<GlbSurface, IntList> allOf(ShownPart part, ExportedImages images) {
        Mesh mesh = part.mesh();
        CornerAttributes attributes = mesh.attributes();
        boolean paint = part.hasCornerColours()
                || part.faceColours().limit(MeshWriter.MAX_MATERIALS + 1).count() > MeshWriter.MAX_MATERIALS;
        Map<GlbSurface, IntList> surfaces = new LinkedHashMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int face = mesh.triangles().faceOf(triangle);
            TextureMap map = images.mapOf(part, face);
            int own = part.ownColours() && (map == null || map.tinted())
                    ? mesh.elements().faceColours.get(face)
                    : Rgb.NONE;
            boolean painted = paint && Rgb.isColour(own);
            boolean normals = true;
            boolean uvs = true;
            for (int i = 0; i < 3; i++) {
                int corner = mesh.triangles().faceCorner(triangle, i);
                normals &= part.primitives().normals().at(corner) != PackedNormal.NONE;
                uvs &= !Float.isNaN(attributes.u(corner));
            }
            // A primitive without UVs may not have a texture.
            surfaces.computeIfAbsent(
                            new GlbSurface(painted ? Rgb.NONE : own, painted, uvs ? map : null, normals, uvs),
                            first -> new IntList())
                    .add(triangle);
        }
        return surfaces;
    }

    /** Adds the data of some triangles to a buffer, and names it in a primitive. */
    void write(
            ShownPart part,
            SharedMeshes.StoredMesh stored,
            double[] positions,
            IntList triangles,
            GlbBuffer buffer,
            ObjectNode primitive) {
        Mesh mesh = part.mesh();
        CornerAttributes all = mesh.attributes();
        WrittenNormals written = part.primitives().normals();
        boolean mirrored = stored.isMirrored();
        // A welder numbers distinct triples, whatever they stand for.
        VertexWelder looks = new VertexWelder();
        VertexWelder vertices = new VertexWelder();
        IntList corners = new IntList();
        IntList colours = new IntList();
        int[] indices = new int[3 * triangles.size()];
        for (int i = 0; i < indices.length; i++) {
            int triangle = triangles.get(i / 3);
            int corner = mesh.triangles().faceCorner(triangle, mirrored ? 2 - i % 3 : i % 3);
            int rgb = painted ? Rgb.orElse(all.colour(corner), part.triangleColour(triangle)) : Rgb.NONE;
            int look = hasUvs ? looks.vertex(all.u(corner), all.v(corner), rgb) : rgb;
            indices[i] = vertices.vertex(mesh.corners()[corner], hasNormals ? written.at(corner) : 0, look);
            if (indices[i] == corners.size()) {
                corners.add(corner);
                colours.add(rgb);
            }
        }
        int[] kept = corners.toArray();
        ObjectNode attributes = primitive.putObject("attributes");
        int[] places = Arrays.stream(kept).map(corner -> mesh.corners()[corner]).toArray();
        attributes.put("POSITION", buffer.addVectors(MeshPrimitives.gather(positions, places)));
        if (hasNormals) {
            int[] normals = Arrays.stream(kept).map(written::at).toArray();
            attributes.put("NORMAL", buffer.addVectors(MeshWriter.normalsIn(stored.meshFromBody(), normals)));
        }
        if (hasUvs) {
            float[] uvs = new float[2 * kept.length];
            for (int i = 0; i < kept.length; i++) {
                uvs[2 * i] = all.u(kept[i]);
                uvs[2 * i + 1] = 1 - all.v(kept[i]);
            }
            attributes.put("TEXCOORD_0", buffer.addPairs(uvs));
        }
        if (painted) {
            double[] linear = new double[3 * kept.length];
            Arrays.setAll(linear, i -> Rgb.linear(colours.get(i / 3), i % 3));
            attributes.put("COLOR_0", buffer.addVectors(linear));
        }
        primitive.put("indices", buffer.addIndices(indices));
    }
}
