package io.github.unhinge.mesh.topology;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mesh's shells. Two that are each closed stay apart though they share an edge, as overlapping solids may once a file's
 * vertices are welded.
 */
public final class Shells {
    private final Mesh mesh;
    private final TriangleAdjacency adjacency;
    private final int[] shellOfTriangle;
    private final List<Shell> shells = new ArrayList<>();
    /** For each shell, the number of the group that it forms with those that share an edge with it. */
    private final int[] groups;

    public Shells(Mesh mesh, TriangleAdjacency adjacency) {
        this.mesh = mesh;
        this.adjacency = adjacency;
        UnionFind joined = joinedAcrossPlainEdges();
        BitSet unbalanced = new BitSet();
        adjacency.forEachOddEdge(edge -> markUnbalanced(edge, joined, unbalanced));
        // Pieces that are not closed by themselves may be closed together.
        int[] pieces = IntStream.range(0, unbalanced.isEmpty() ? 0 : adjacency.triangleCount())
                .map(joined::root)
                .toArray();
        adjacency.forEachOddEdge(edge -> {
            int[] needy = Arrays.stream(edge.sides())
                    .filter(side -> pieces.length > 0 && unbalanced.get(pieces[side / 3]))
                    .toArray();
            Arrays.stream(needy).forEach(side -> joined.join(needy[0] / 3, side / 3));
        });
        shellOfTriangle = new int[adjacency.triangleCount()];
        int count = 0;
        for (int triangle = 0; triangle < shellOfTriangle.length; triangle++) {
            int root = joined.root(triangle);
            shellOfTriangle[triangle] =
                    adjacency.isCollapsed(triangle) ? -1 : root == triangle ? count++ : shellOfTriangle[root];
        }
        measure(closures(count));
        UnionFind touching = new UnionFind(count);
        adjacency.forEachOddEdge(edge -> Arrays.stream(edge.sides())
                .forEach(side -> touching.join(shellOfTriangle[edge.sides()[0] / 3], shellOfTriangle[side / 3])));
        groups = touching.groups();
    }

    public List<Shell> all() {
        return shells;
    }

    /** A triangle's shell, or null if it has collapsed to a line or a point. */
    public @Nullable Shell of(int triangle) {
        return shellOfTriangle[triangle] < 0 ? null : shells.get(shellOfTriangle[triangle]);
    }

    /** How many of some shells there are, if those that share an edge count as one. */
    public long joinedCount(Predicate<Shell> counted) {
        return shells.stream()
                .filter(counted)
                .mapToInt(shell -> groups[shell.number()])
                .distinct()
                .count();
    }

    private UnionFind joinedAcrossPlainEdges() {
        BitSet branching = new BitSet();
        UnionFind joined = new UnionFind(adjacency.triangleCount());
        adjacency.forEachOddEdge(edge -> {
            if (edge.isFlipped()) {
                joined.join(edge.sides()[0] / 3, edge.sides()[1] / 3);
            }
            Arrays.stream(edge.sides()).forEach(branching::set);
        });
        for (int side = 0; side < 3 * adjacency.triangleCount(); side++) {
            if (adjacency.opposite(side) > side && !branching.get(side)) {
                joined.join(side / 3, adjacency.beyond(side));
            }
        }
        return joined;
    }

    /** Marks the root of each group that has more sides in one direction of an edge than in the other. */
    private static void markUnbalanced(TriangleAdjacency.OddEdge edge, UnionFind groups, BitSet unbalanced) {
        Map<Integer, Integer> surplus = new HashMap<>();
        for (int i = 0; i < edge.sides().length; i++) {
            surplus.merge(groups.root(edge.sides()[i] / 3), i < edge.forward() ? 1 : -1, Integer::sum);
        }
        surplus.forEach((root, count) -> unbalanced.set(root, unbalanced.get(root) || count != 0));
    }

    private Shell.Closure[] closures(int count) {
        Shell.Closure[] closures = new Shell.Closure[count];
        Arrays.fill(closures, Shell.Closure.MANIFOLD);
        adjacency.forEachOddEdge(edge -> {
            Set<Long> wings = new HashSet<>();
            for (int i = 0; i < edge.sides().length; i++) {
                int side = edge.sides()[i];
                int shell = shellOfTriangle[side / 3];
                // A face that is stored twice would count its volume twice.
                boolean repeated = !wings.add(
                        (long) adjacency.to(TriangleAdjacency.next(side)) << 1 | (i < edge.forward() ? 1 : 0));
                Shell.Closure closure = edge.isFlipped()
                        ? Shell.Closure.FLIPPED
                        : repeated || surplus(edge, shell) != 0 ? Shell.Closure.OPEN : Shell.Closure.BALANCED;
                closures[shell] = closure.compareTo(closures[shell]) > 0 ? closure : closures[shell];
            }
        });
        return closures;
    }

    /** How many more of a shell's sides run forward along an edge than backward. */
    private int surplus(TriangleAdjacency.OddEdge edge, int shell) {
        int surplus = 0;
        for (int i = 0; i < edge.sides().length; i++) {
            surplus += shellOfTriangle[edge.sides()[i] / 3] != shell ? 0 : i < edge.forward() ? 1 : -1;
        }
        return surplus;
    }

    /** A volume is summed about one of the shell's own vertices, so that one far from the origin keeps its digits. */
    private void measure(Shell.Closure[] closures) {
        int[] corners = mesh.triangles().corners();
        double[] volumes = new double[closures.length];
        List<Vec3> origins = new ArrayList<>();
        List<double[]> boxes = new ArrayList<>();
        for (int triangle = 0; triangle < shellOfTriangle.length; triangle++) {
            int shell = shellOfTriangle[triangle];
            Vec3 first = mesh.position(corners[3 * triangle]);
            if (shell == origins.size()) {
                origins.add(first);
                boxes.add(Bounds.emptyBox());
            }
            if (shell >= 0) {
                Vec3 normal = Polygons.areaNormal(mesh.positions(), corners, 3 * triangle, 3 * triangle + 3);
                volumes[shell] += normal.dot(first.minus(origins.get(shell)));
                for (int corner = 0; corner < 3; corner++) {
                    Bounds.include(boxes.get(shell), mesh.positions(), corners[3 * triangle + corner]);
                }
            }
        }
        for (int shell = 0; shell < closures.length; shell++) {
            shells.add(new Shell(shell, closures[shell], volumes[shell] / 6, Bounds.boxOf(boxes.get(shell))));
        }
    }
}
