package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.search.BoxIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a surface's triangles into solids, quickly and without judging them as {@link Health} does. A closed shell that
 * faces outward is a solid, with the voids in it. The rest of an instance's faces count as one solid that is open.
 */
public final class SolidMap {
    /** A shell is closed if this share of its area is all that it lacks, as across a crack of rounding. */
    private static final double MAX_LEAK = 3e-7;

    /** Sums over a shell's triangles. By the divergence theorem, a closed one has no net normal and equal volumes. */
    private static final class ShellMoments {
        final Vec3 origin;
        final int owner;
        final Vector3d normals = new Vector3d();
        final Vector3d volumes = new Vector3d();
        final Vector3d min;
        final Vector3d max;
        double area;

        ShellMoments(Vec3 origin, int owner) {
            this.origin = origin;
            this.owner = owner;
            min = origin.toJoml();
            max = origin.toJoml();
        }

        void add(Triangle triangle, Vec3 areaNormal) {
            Vec3 centre = triangle.centroid().minus(origin);
            area += areaNormal.length();
            normals.add(areaNormal.x(), areaNormal.y(), areaNormal.z());
            volumes.add(centre.x() * areaNormal.x(), centre.y() * areaNormal.y(), centre.z() * areaNormal.z());
            Box box = triangle.box();
            min.min(box.min().toJoml());
            max.max(box.max().toJoml());
        }

        Box box() {
            return new Box(Vec3.of(min), Vec3.of(max));
        }

        boolean isClosed() {
            double unequal = Math.abs(volumes.x - volumes.y) + Math.abs(volumes.y - volumes.z);
            return normals.length() <= MAX_LEAK * area && unequal <= MAX_LEAK * area * min.distance(max);
        }
    }

    private final int[] solidOf;
    private final List<ShellMoments> solids = new ArrayList<>();
    private final BitSet closed = new BitSet();
    private final BitSet insideOut = new BitSet();
    private final TriangleSoup soup;

    public SolidMap(TriangleSoup soup) {
        this.soup = soup;
        int[] corners = soup.corners();
        UnionFind joined = new UnionFind(soup.positions().length / 3);
        for (int at = 0; at < corners.length; at += 3) {
            joined.join(corners[at], corners[at + 1]);
            joined.join(corners[at], corners[at + 2]);
        }
        int[] groups = joined.groups();
        ShellMoments[] shells = new ShellMoments[IntStream.of(groups).max().orElse(-1) + 1];
        for (int triangle = 0; triangle < soup.size(); triangle++) {
            int shell = groups[corners[3 * triangle]];
            if (shells[shell] == null) {
                shells[shell] = new ShellMoments(soup.corner(triangle, 0), soup.owners()[triangle]);
            }
            shells[shell].add(soup.triangle(triangle), soup.areaNormal(triangle));
        }
        int[] solidOfShell = sort(shells);
        solidOf = new int[soup.size()];
        Arrays.setAll(solidOf, triangle -> solidOfShell[groups[corners[3 * triangle]]]);
    }

    /** The largest come first, so that a void finds the solids that may hold it. */
    private int[] sort(@Nullable ShellMoments[] shells) {
        List<Integer> largestFirst = IntStream.range(0, shells.length)
                .filter(shell -> shells[shell] != null)
                .boxed()
                .sorted(Comparator.comparingDouble(shell -> -Math.abs(Objects.requireNonNull(shells[shell]).volumes.x)))
                .toList();
        List<ShellMoments> sorted = largestFirst.stream()
                .map(shell -> Objects.requireNonNull(shells[shell]))
                .toList();
        BoxIndex tree = new BoxIndex(sorted.stream().map(ShellMoments::box).toList());
        Map<Integer, Integer> openSolids = new HashMap<>();
        int[] solidOfShell = new int[shells.length];
        for (int i = 0; i < sorted.size(); i++) {
            ShellMoments shell = sorted.get(i);
            int rank = i;
            OptionalInt holder = !shell.isClosed() || shell.volumes.x > 0
                    ? OptionalInt.empty()
                    : IntStream.of(tree.touching(shell.box()))
                            .filter(other -> other < rank
                                    && sorted.get(other).volumes.x > 0
                                    && sorted.get(other).box().contains(shell.box()))
                            .max();
            solidOfShell[largestFirst.get(i)] = holder.isPresent()
                    ? solidOfShell[largestFirst.get(holder.getAsInt())]
                    : shell.isClosed() ? add(shell) : openSolids.computeIfAbsent(shell.owner, first -> add(shell));
        }
        return solidOfShell;
    }

    private int add(ShellMoments shell) {
        closed.set(solids.size(), shell.isClosed());
        insideOut.set(solids.size(), shell.isClosed() && shell.volumes.x < 0);
        solids.add(shell);
        return solids.size() - 1;
    }

    public int count() {
        return solids.size();
    }

    public int solidOf(int triangle) {
        return solidOf[triangle];
    }

    public boolean isClosed(int solid) {
        return closed.get(solid);
    }

    public boolean areAllClosed() {
        return closed.cardinality() == count();
    }

    /** 1, or −1 for a triangle whose solid is inside out. */
    public int facing(int triangle) {
        return insideOut.get(solidOf[triangle]) ? -1 : 1;
    }

    /** That of a closed solid. */
    public Box boxOf(int solid) {
        return solids.get(solid).box();
    }

    public Instance ownerOf(int solid) {
        return soup.instances().get(solids.get(solid).owner);
    }
}
