package io.github.unhinge.export.mesh;

import io.github.unhinge.document.Part;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes OBJ, with an object for each use of a part, a group for each of its bodies, and polygons as they are stored, and an MTL with a material for each colour and texture. */
final class ObjWriter implements MeshWriter {
    /** What would end the line, continue it, or begin a comment. */
    private static final Pattern NOT_IN_A_NAME =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]|\\\\(?=\\s*$)|(?<!\\S)#(?!\\S)");

    private interface ElementVisitor {
        void visit(char keyword, int[] vertices, int from, int to, int rgb, @Nullable TextureMap map)
                throws IOException;
    }

    private final ShownTree tree;
    private final @Nullable Unit unit;
    private final String library;
    private final ChangedNames names = new ChangedNames(NOT_IN_A_NAME);
    private final ExportedImages images = new ExportedImages();
    private final MaterialLibrary materials;

    /** The parts whose colours go on their vertices, since they blend or are too many for materials. */
    private final Set<ShownPart> painted = new HashSet<>();

    ObjWriter(ShownTree tree, @Nullable Unit unit, String library) {
        this.tree = tree;
        this.unit = unit;
        this.library = library;
        materials = new MaterialLibrary(library, images);
        for (ShownPart part : tree.parts()) {
            names.allowed(part.ownerName());
            names.allowed(part.name());
            List<Integer> colours = Stream.of(
                            part.faceColours(),
                            Arrays.stream(part.primitives().lines()).map(part::lineColour),
                            IntStream.range(0, part.primitives().pointCount()).map(part::pointColour))
                    .reduce(IntStream.empty(), IntStream::concat)
                    .distinct()
                    .limit(MAX_MATERIALS + 1)
                    .boxed()
                    .toList();
            if (part.hasCornerColours() || colours.size() > (part.mesh().dimension() == 0 ? 1 : MAX_MATERIALS)) {
                painted.add(part);
                materials.nameOf(Rgb.NONE, null);
            } else {
                colours.forEach(rgb -> materials.nameOf(rgb, null));
            }
            boolean textured = !part.mesh().attributes().textureMaps().isEmpty();
            for (int face = 0; textured && face < part.mesh().faceCount(); face++) {
                materials.nameOf(painted.contains(part) ? Rgb.NONE : part.faceColour(face), images.mapOf(part, face));
            }
        }
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        names.warning(MeshFormat.OBJ).ifPresent(warnings::add);
        warnings.addAll(materials.warnings());
        if (painted.stream().anyMatch(part -> part.hasCornerColours() && hasSplitColours(part))) {
            warnings.add("an OBJ has one colour per vertex, so a vertex between faces of different colours is"
                    + " given their mean");
        }
        if (painted.stream().anyMatch(part -> part.mesh().dimension() > 0 && !part.hasCornerColours())) {
            warnings.add("a part has more than " + NumberText.count(MAX_MATERIALS, "colour")
                    + ", so each of its vertices is given the mean colour of the faces around it");
        }
        return warnings;
    }

    @Override
    public Optional<String> materialLibrary() {
        return materials.isNeeded() ? Optional.of(materials.text()) : Optional.empty();
    }

    @Override
    public Map<String, byte[]> imageFiles() {
        return materials.imageFiles();
    }

    @Override
    public void write(OutputStream stream, Progress progress) throws IOException {
        Writer out = MeshWriter.text(stream);
        out.write("# " + GENERATOR + (unit == null ? "" : "; lengths in " + unit.symbol()) + "\n");
        boolean named = materials.isNeeded();
        if (named) {
            out.write("mtllib " + library + "\n");
        }
        Progress steps = progress.inSteps(tree.parts().stream()
                .mapToLong(part ->
                        part.mesh().vertexCount() + part.mesh().elements().count())
                .sum());
        long firstVertex = 1;
        // Other programs merge objects or groups that share a name.
        UniqueNames objects = new UniqueNames(tree.parts().stream()
                .map(part -> names.allowed(part.ownerName()))
                .toList());
        UniqueNames groups = new UniqueNames(
                tree.parts().stream().map(part -> names.allowed(part.name())).toList());
        ObjCornerWriter corners = new ObjCornerWriter();
        Part object = null;
        for (ShownPart part : tree.parts()) {
            if (!part.owner().equals(object)) {
                object = part.owner();
                out.write("o " + objects.next(names.allowed(part.ownerName())) + "\n");
            }
            // Some programs read only groups, and some only the first word of an object's name.
            out.write("g " + groups.next(names.allowed(part.name())) + "\n");
            writeVertices(part, out, steps);
            corners.writeLists(part, out);
            writeElements(part, firstVertex, corners, named, out, steps);
            firstVertex += part.mesh().vertexCount();
        }
        out.flush();
    }

    /** Whether the corners at any vertex differ in colour. */
    private static boolean hasSplitColours(ShownPart part) {
        Mesh mesh = part.mesh();
        int[] seen = new int[mesh.vertexCount()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = mesh.faceStart(face); corner < mesh.faceStart(face + 1); corner++) {
                int rgb = Rgb.orElse(mesh.attributes().colour(corner), part.faceColour(face));
                int vertex = mesh.corners()[corner];
                if (Rgb.orElse(seen[vertex], rgb) != rgb) {
                    return true;
                }
                seen[vertex] = rgb;
            }
        }
        return false;
    }

    private void writeVertices(ShownPart part, Writer out, Progress steps) throws IOException {
        double[] positions = tree.positionsOf(part);
        int[] colours = new int[part.mesh().vertexCount()];
        if (painted.contains(part)) {
            int[] uses = new int[colours.length];
            forEachElement(part, (keyword, vertices, from, to, rgb, map) -> {
                for (int i = from; i < to && rgb != Rgb.NONE; i++) {
                    int own =
                            keyword == 'f' ? Rgb.orElse(part.mesh().attributes().colour(i), rgb) : rgb;
                    colours[vertices[i]] = Rgb.blend(colours[vertices[i]], own, 256 / ++uses[vertices[i]]);
                }
            });
        }
        for (int vertex = 0; vertex < colours.length; vertex++) {
            out.write("v " + MeshWriter.words(positions, vertex)
                    + (colours[vertex] == Rgb.NONE ? "" : " " + MaterialLibrary.fractions(colours[vertex])) + "\n");
            steps.step();
        }
    }

    private void writeElements(
            ShownPart part, long firstVertex, ObjCornerWriter corners, boolean named, Writer out, Progress steps)
            throws IOException {
        boolean mirrored = part.worldFromBody().determinant() < 0;
        boolean onVertices = painted.contains(part);
        String[] current = {""};
        forEachElement(part, (keyword, vertices, from, to, rgb, map) -> {
            String material = named ? materials.nameOf(onVertices ? Rgb.NONE : rgb, map) : "";
            if (!material.equals(current[0])) {
                out.write("usemtl " + material + "\n");
                current[0] = material;
            }
            IntFunction<String> suffixes = keyword == 'f' ? corners.suffixes(from, to) : corner -> "";
            out.write(keyword);
            for (int i = from; i < to; i++) {
                int corner = mirrored ? to - 1 - (i - from) : i;
                out.write(" " + (firstVertex + vertices[corner]) + suffixes.apply(corner));
            }
            out.write('\n');
            steps.step();
        });
    }

    private void forEachElement(ShownPart part, ElementVisitor visitor) throws IOException {
        MeshPrimitives all = part.mesh().elements();
        for (int face = 0; face < all.faces; face++) {
            int end = all.faceStart(face + 1);
            visitor.visit('f', all.corners, all.faceStart(face), end, part.faceColour(face), images.mapOf(part, face));
        }
        for (int line : part.primitives().lines()) {
            visitor.visit('l', all.lines, 2 * line, 2 * line + 2, part.lineColour(line), null);
        }
        for (int point = 0; point < all.points.length; point++) {
            visitor.visit('p', all.points, point, point + 1, part.pointColour(point), null);
        }
    }
}
