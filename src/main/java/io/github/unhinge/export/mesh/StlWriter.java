package io.github.unhinge.export.mesh;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Unit;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one solid of STL: binary, unless its floats would spoil a part that is far from the origin. */
final class StlWriter implements MeshWriter {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;
    private static final long MAX_TRIANGLES = 0xFFFF_FFFFL;

    /** How far floats may move a vertex, as a fraction of its part's diagonal: a tenth of a chord's usual error. */
    private static final double MAX_ROUNDING = 1e-4;

    private interface FacetSink {
        /** Takes the normal and the three corners. */
        void accept(double[] facet) throws IOException;
    }

    private final ShownTree tree;
    private final String title;
    private final long triangles;
    private final boolean binary;

    StlWriter(ShownTree tree, @Nullable Unit unit) {
        this.tree = tree;
        this.title = GENERATOR + (unit == null ? "" : " UNITS=" + unit.symbol());
        this.triangles = tree.parts().stream()
                .mapToLong(part -> part.mesh().triangleCount())
                .sum();
        if (triangles > MAX_TRIANGLES) {
            throw new RefusedException(NumberText.count(triangles, "triangle") + " are more than an STL holds");
        }
        this.binary = tree.parts().stream().allMatch(this::fitsFloats);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        if (tree.parts().size() > 1) {
            lost.add("names");
        }
        if (tree.parts().stream().anyMatch(part -> part.faceColours().anyMatch(Rgb::isColour))) {
            lost.add("colours");
        }
        if (!lost.isEmpty()) {
            warnings.add("left out the " + String.join(" and ", lost) + ", which STL does not hold");
        }
        if (!binary) {
            warnings.add("written as text, since a part is too far from the origin for a binary STL's seven digits;"
                    + " a program that reads it in single precision will distort it, so prefer 3MF");
        }
        return warnings;
    }

    @Override
    public void write(OutputStream out, Progress progress) throws IOException {
        if (binary) {
            writeBinary(new BufferedOutputStream(out, 1 << 16), progress);
        } else {
            writeText(MeshWriter.text(out), progress);
        }
    }

    private void writeBinary(OutputStream out, Progress progress) throws IOException {
        out.write(Arrays.copyOf(title.getBytes(StandardCharsets.US_ASCII), HEADER_BYTES));
        ByteBuffer record = ByteBuffer.allocate(TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        out.write(record.putInt((int) triangles).array(), 0, Integer.BYTES);
        forEachFacet(VertexSeparator.inFloats(), progress, facet -> {
            record.clear();
            for (double number : facet) {
                record.putFloat((float) number);
            }
            out.write(record.array());
        });
        out.flush();
    }

    private void writeText(Writer out, Progress progress) throws IOException {
        out.write("solid\n");
        forEachFacet(VertexSeparator.inDoubles(), progress, facet -> {
            out.write("facet normal " + MeshWriter.words(facet, 0) + "\n outer loop\n");
            for (int corner = 1; corner <= 3; corner++) {
                out.write("  vertex " + MeshWriter.words(facet, corner) + "\n");
            }
            out.write(" endloop\nendfacet\n");
        });
        out.write("endsolid\n");
        out.flush();
    }

    private void forEachFacet(VertexSeparator separator, Progress progress, FacetSink sink) throws IOException {
        Progress steps = progress.inSteps(triangles);
        int[] corners = new int[3];
        double[] facet = new double[12];
        for (ShownPart part : tree.parts()) {
            double[] positions = separator.separate(part.primitives(), tree.positionsOf(part));
            boolean mirrored = part.worldFromBody().determinant() < 0;
            for (int triangle = 0; triangle < part.mesh().triangleCount(); triangle++) {
                for (int corner = 0; corner < 3; corner++) {
                    corners[corner] = part.primitives().corner(triangle, corner, mirrored);
                    System.arraycopy(positions, 3 * corners[corner], facet, 3 + 3 * corner, 3);
                }
                Vec3 normal = Polygons.areaNormal(positions, corners, 0, 3);
                double length = normal.length();
                for (int axis = 0; axis < 3; axis++) {
                    facet[axis] = length > 0 ? normal.get(axis) / length : 0;
                }
                sink.accept(facet);
                steps.step();
            }
        }
    }

    private boolean fitsFloats(ShownPart part) {
        Progress.stopIfCancelled();
        double[] positions = tree.positionsOf(part);
        double allowed = MAX_ROUNDING * Bounds.of(positions).box().diagonal();
        return Arrays.stream(positions).allMatch(value -> Math.abs((float) value - value) <= allowed);
    }
}
