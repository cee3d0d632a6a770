package io.github.unhinge.testing;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.Visibility;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.view.style.Colouring;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.ModelSource;
import io.github.unhinge.workspace.source.OpenModels;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small models whose every number is known. */
public final class Models {

    /** All the faces that are listed under one name. */
    public record NamedPart(String name, int faces) {}

    private Models() {}

    public static Model read(String name, String text) {
        try {
            return ModelFile.read(name, text.getBytes(StandardCharsets.UTF_8));
        } catch (ModelException refused) {
            throw new AssertionError(refused);
        }
    }

    public static Model obj(String text) {
        return read("test.obj", text);
    }

    /** The cube from −1 to 1. */
    public static Model cube() {
        return box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
    }

    public static Model box(Vec3 min, Vec3 max) {
        return obj(boxText(min, max));
    }

    /** Six quads in OBJ, with relative indices so that texts can be joined. */
    public static String boxText(Vec3 min, Vec3 max) {
        StringBuilder text = new StringBuilder();
        for (int corner = 0; corner < 8; corner++) {
            text.append('v');
            for (int axis = 0; axis < 3; axis++) {
                text.append(' ').append((((corner >> axis) & 1) == 0 ? min : max).get(axis));
            }
            text.append('\n');
        }
        return text + "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
    }

    /** The quads of an OBJ text, wound the other way. */
    public static String insideOut(String quads) {
        return quads.replaceAll("f (\\S+) (\\S+) (\\S+) (\\S+)", "f $4 $3 $2 $1");
    }

    public static Model of(Mesh mesh) {
        return of("test.obj", UpAxis.Y, List.of(Node.of(Node.UNNAMED, new Body(mesh))));
    }

    /** A model with no unit, whose format is its name's extension. */
    public static Model of(String name, UpAxis up, List<Node> nodes) {
        return new Model(
                name.substring(name.lastIndexOf('.') + 1),
                Node.group(name, nodes),
                up,
                null,
                null,
                UnitChoice.NONE,
                List.of(),
                null,
                List.of());
    }

    public static void face(MeshBuilder mesh, int... vertices) {
        IntList corners = new IntList();
        corners.addAll(vertices, 0, vertices.length);
        mesh.face(corners);
    }

    public static Assembly assembly(Model model) {
        return Document.of(model).assembly();
    }

    public static Inspector inspector(Model model) {
        return new Inspector(Document.of(model));
    }

    /** Models that come from no file. */
    public static OpenModels open(Model... models) {
        return OpenModels.of(Stream.of(models)
                .map(model -> new LoadedModel(model, ModelSource.NONE, null))
                .toList());
    }

    /** A model after some moves. */
    public static Workspace workspace(Model model, String moves) {
        Workspace workspace = new Workspace(open(model), model.up(), Randoms.PANE);
        Syntax.parse(moves, Randoms.PANE).forEach(workspace::run);
        return workspace;
    }

    /** What a model shows after some moves. */
    public static VisibleGeometry after(Model model, String moves) {
        Workspace workspace = workspace(model, moves);
        return workspace.inspector().visible(workspace.state().inspection().visibility());
    }

    /** What a model shows at first, cut by a plane if one is given. */
    public static VisibleGeometry visible(Model model, @Nullable Plane section) {
        return VisibleGeometry.of(assembly(model), new Visibility(PartFilter.AS_IN_FILE, PartFilter.NONE, 0, section));
    }

    public static Section section(Model model, Plane plane) {
        return Objects.requireNonNull(visible(model, plane).section());
    }

    public static List<Integer> faceColours(Model model) {
        return assembly(model).instances().stream()
                .flatMap(each -> IntStream.range(0, each.mesh().faceCount())
                        .mapToObj(face -> Rgb.orElse(
                                each.mesh().elements().faceColours.get(face), Colouring.FILE.colourOf(each))))
                .toList();
    }

    public static Health health(Model model) {
        return inspector(model).health();
    }

    public static Mesh mesh(Model model) {
        return mesh(assembly(model));
    }

    /** All the material as one welded mesh in the world. A lone body that is not moved gives its own mesh. */
    public static Mesh mesh(Assembly assembly) {
        List<Instance> material = assembly.material();
        if (material.size() == 1 && material.get(0).worldFromBody().isIdentity()) {
            return material.get(0).mesh();
        }
        MeshBuilder builder = new MeshBuilder();
        material.forEach(each -> builder.addMesh(each.mesh(), each.worldFromBody(), true));
        return builder.build();
    }

    /** The flat list of parts, in the order in which their names first appear. */
    public static List<NamedPart> parts(Model model) {
        Map<String, Integer> faces = new LinkedHashMap<>();
        assembly(model)
                .instances()
                .forEach(each -> faces.merge(each.partName(), each.mesh().faceCount(), Integer::sum));
        return faces.entrySet().stream()
                .map(entry -> new NamedPart(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The cube from 0 to 1 in twelve triangles, as an STL has it. */
    public static String triangleCubeText() {
        return boxText(Vec3.ZERO, new Vec3(1, 1, 1))
                .replaceAll("f (\\S+) (\\S+) (\\S+) (\\S+)", "f $1 $2 $3\nf $1 $3 $4");
    }

    /** Triangles round the y axis, of radius 1 and from y = −1 to 1, with fans for lids. */
    public static Model cylinder(int sides) {
        MeshBuilder mesh = new MeshBuilder();
        IntBinaryOperator rim = (i, y) -> mesh.weldedVertex(
                Math.cos(2 * Math.PI * (i % sides) / sides), y, Math.sin(2 * Math.PI * (i % sides) / sides));
        for (int i = 0; i < sides; i++) {
            face(mesh, rim.applyAsInt(i, -1), rim.applyAsInt(i, 1), rim.applyAsInt(i + 1, 1));
            face(mesh, rim.applyAsInt(i, -1), rim.applyAsInt(i + 1, 1), rim.applyAsInt(i + 1, -1));
            face(mesh, mesh.weldedVertex(0, 1, 0), rim.applyAsInt(i + 1, 1), rim.applyAsInt(i, 1));
            face(mesh, mesh.weldedVertex(0, -1, 0), rim.applyAsInt(i, -1), rim.applyAsInt(i + 1, -1));
        }
        return of(mesh.build());
    }

    /** A box's six quads, anticlockwise from outside. */
    public static List<List<Vec3>> boxFaces(Box box) {
        IntFunction<Vec3> corner = bits -> new Vec3(
                ((bits & 1) == 0 ? box.min() : box.max()).x(),
                ((bits & 2) == 0 ? box.min() : box.max()).y(),
                ((bits & 4) == 0 ? box.min() : box.max()).z());
        return Stream.of("0231", "4576", "0154", "2673", "0462", "1375")
                .map(face -> face.chars()
                        .mapToObj(digit -> corner.apply(digit - '0'))
                        .toList())
                .toList();
    }

    /** Convex polygons as fans. */
    public static List<List<Vec3>> triangles(List<List<Vec3>> faces) {
        return faces.stream()
                .flatMap(face -> IntStream.range(2, face.size())
                        .mapToObj(i -> List.of(face.get(0), face.get(i - 1), face.get(i))))
                .toList();
    }

    /** One solid of a text STL. */
    public static String stlText(String name, List<List<Vec3>> triangles) {
        return triangles.stream()
                .map(corners -> corners.stream()
                        .map(p -> "vertex " + words(p) + "\n")
                        .collect(Collectors.joining("", "facet normal 0 0 0\nouter loop\n", "endloop\nendfacet\n")))
                .collect(Collectors.joining("", "solid " + name + "\n", "endsolid\n"));
    }

    public static String words(Vec3 point) {
        return point.x() + " " + point.y() + " " + point.z();
    }
}
