package io.github.unhinge.export.mesh;

import io.github.unhinge.mesh.CornerAttributes;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.mesh.build.VertexWelder;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes the distinct UVs and normals of one part after another, and gives the words by which corners name them. */
final class ObjCornerWriter {
    private long uvCount;
    private long normalCount;

    /** For each corner of the present part, its number in the file, or 0. Empty if no corner has any. */
    private long[] uvs = new long[0];

    private long[] normals = new long[0];

    void writeLists(ShownPart part, Writer out) throws IOException {
        CornerAttributes attributes = part.mesh().attributes();
        uvs = new long[attributes.hasUvs() ? part.mesh().corners().length : 0];
        VertexWelder distinctUvs = new VertexWelder();
        for (int corner = 0; corner < uvs.length; corner++) {
            float u = attributes.u(corner);
            float v = attributes.v(corner);
            if (!Float.isNaN(u)) {
                int known = distinctUvs.count();
                uvs[corner] = uvCount + 1 + distinctUvs.vertex(u, v, 0);
                if (distinctUvs.count() > known) {
                    out.write("vt " + u + " " + v + "\n");
                }
            }
        }
        uvCount += distinctUvs.count();
        WrittenNormals written = part.primitives().normals();
        normals = new long[written.isEmpty() ? 0 : part.mesh().corners().length];
        Map<Integer, Long> numbers = new LinkedHashMap<>();
        for (int corner = 0; corner < normals.length; corner++) {
            if (written.at(corner) != PackedNormal.NONE) {
                normals[corner] = numbers.computeIfAbsent(written.at(corner), first -> ++normalCount);
            }
        }
        double[] turned = MeshWriter.normalsIn(
                part.worldFromBody(),
                numbers.keySet().stream().mapToInt(Integer::intValue).toArray());
        for (int at = 0; at < turned.length; at += 3) {
            out.write("vn " + (float) turned[at] + " " + (float) turned[at + 1] + " " + (float) turned[at + 2] + "\n");
        }
    }

    /** What follows the vertex number of a corner, of the face whose corners run from {@code from} up to {@code to}. */
    IntFunction<String> suffixes(int from, int to) {
        // The corners of a face must all have the same form.
        boolean withUvs = areAllSet(uvs, from, to);
        boolean withNormals = areAllSet(normals, from, to);
        return corner -> withNormals
                ? "/" + (withUvs ? uvs[corner] : "") + "/" + normals[corner]
                : withUvs ? "/" + uvs[corner] : "";
    }

    private static boolean areAllSet(long[] numbers, int from, int to) {
        return numbers.length > 0 && Arrays.stream(numbers, from, to).allMatch(number -> number > 0);
    }
}
