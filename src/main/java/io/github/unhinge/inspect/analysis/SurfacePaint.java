package io.github.unhinge.inspect.analysis;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.Part;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Collects coloured cells into a model to draw. It has the tree of the model that they lie on, so hiding a part hides its paint. */
public final class SurfacePaint {
    private record ColouredCells(SurfaceCells cells, IntUnaryOperator colours) {}

    private final List<Node> tops = new ArrayList<>();
    private final Map<ColouredCells, Map<Integer, Body>> bodies = new HashMap<>();

    /** The paint on each instance, by its number. */
    private final Map<Assembly, Map<Integer, List<Node>>> byAssembly = new LinkedHashMap<>();

    private Map<Integer, List<Node>> pieces = new HashMap<>();

    /** Makes the paint that follows lie on an assembly's parts. */
    public SurfacePaint over(Assembly assembly) {
        pieces = byAssembly.computeIfAbsent(assembly, first -> new HashMap<>());
        return this;
    }

    /**
     * Adds the cells of a surface that have a colour; the others are {@link Rgb#NONE}. Instances that are given the same cells
     * and the same function share one mesh.
     */
    public SurfacePaint add(PlacedSurface surface, SurfaceCells cells, IntUnaryOperator colours) {
        int first = surface.ownerOf(cells.triangleOf(0)).number();
        bodies.computeIfAbsent(new ColouredCells(cells, colours), key -> paint(surface, cells, colours, first))
                .forEach((offset, body) -> place(first + offset, surface.worldFromBody(), body));
        return this;
    }

    /** Adds triangles, in the world, that lie on an instance. */
    public SurfacePaint add(Instance owner, List<Triangle> triangles, int colour) {
        MeshBuilder builder = new MeshBuilder();
        builder.setColour(colour);
        IntList corners = new IntList();
        for (Triangle triangle : triangles) {
            corners.clear();
            triangle.corners().forEach(point -> corners.add(builder.vertex(point.x(), point.y(), point.z())));
            builder.face(corners);
        }
        builder.buildParts().values().forEach(mesh -> place(owner.number(), Transform.IDENTITY, new Body(mesh)));
        return this;
    }

    /** Adds coloured faces that lie on an instance, in its body's coordinates. */
    public SurfacePaint add(Instance owner, Body paint) {
        place(owner.number(), owner.worldFromBody(), paint);
        return this;
    }

    /** The coloured cells by their owner's number, less that of the first. Only a welded surface has several owners. */
    private static Map<Integer, Body> paint(
            PlacedSurface surface, SurfaceCells cells, IntUnaryOperator colours, int first) {
        MeshBuilder builder = new MeshBuilder();
        int[] numbers = new int[cells.vertexCount()];
        IntList corners = new IntList();
        for (int cell = 0, part = -1; cell < cells.size(); cell++) {
            int colour = colours.applyAsInt(cell);
            if (colour == Rgb.NONE) {
                continue;
            }
            int owner = surface.ownerOf(cells.triangleOf(cell)).number();
            if (owner != part) {
                part = owner;
                builder.setPart(part);
            }
            corners.clear();
            for (int corner = 0; corner < (cells.isWhole(cell) ? 3 : 4); corner++) {
                int vertex = cells.corner(cell, corner);
                if (numbers[vertex] == 0) {
                    Vec3 point = cells.vertex(vertex);
                    numbers[vertex] = 1 + builder.vertex(point.x(), point.y(), point.z());
                }
                corners.add(numbers[vertex] - 1);
            }
            builder.setColour(colour);
            switch (surface.dimension()) {
                case 2 -> builder.face(corners);
                case 1 -> builder.line(corners.get(0), corners.get(2));
                default -> builder.point(corners.get(0));
            }
        }
        Map<Integer, Body> painted = new HashMap<>();
        builder.buildParts().forEach((owner, mesh) -> painted.put(owner - first, new Body(mesh)));
        return painted;
    }

    private void place(int instance, Transform worldFromPaint, Body body) {
        pieces.computeIfAbsent(instance, first -> new ArrayList<>())
                .add(Node.of(Node.UNNAMED, body).transformed(worldFromPaint));
    }

    /** A part's tree with no bodies, and with its paint as further children. */
    private static Node copy(Part part, Map<Integer, List<Node>> paint) {
        Node node = part.node();
        List<Node> own = node.body() == null ? List.of() : paint.getOrDefault(part.firstInstance(), List.of());
        return new Node(
                node.name(),
                node.partName(),
                Transform.IDENTITY,
                Rgb.NONE,
                node.role(),
                null,
                Stream.concat(part.children().stream().map(child -> copy(child, paint)), own.stream())
                        .toList());
    }

    /** Adds lines, by two points each. */
    public SurfacePaint addLines(List<Vec3> ends, int colour) {
        MeshBuilder builder = new MeshBuilder();
        builder.setColour(colour);
        int[] numbers = ends.stream()
                .mapToInt(end -> builder.vertex(end.x(), end.y(), end.z()))
                .toArray();
        for (int i = 0; i < numbers.length; i += 2) {
            builder.line(numbers[i], numbers[i + 1]);
        }
        builder.buildParts().values().forEach(mesh -> tops.add(Node.of(Node.UNNAMED, new Body(mesh))));
        return this;
    }

    public Inspector build() {
        byAssembly.forEach((assembly, paint) -> assembly.tops().forEach(top -> tops.add(copy(top, paint))));
        Document document = Document.of(tops.stream()
                .map(top -> new Model("", top, UpAxis.Y, null, null, UnitChoice.NONE, List.of(), null, List.of()))
                .toArray(Model[]::new));
        return new Inspector(document);
    }
}
