package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cuts a mesh into faces. A fit alone proves nothing, since every facet is a plane and every band of a vase a cone. So a
 * face must also be distinct from its neighbours. The remaining triangles are joined into free-form faces.
 */
public final class MeshSegmenter {
    /** A smooth neighbour may be more of the same curved surface (a peer), unless it is this many times narrower. */
    private static final double PEER_WIDTH_RATIO = 2.5;

    /** A face has peers along at most this fraction of its smooth boundary. */
    private static final double MAX_PEERS = 0.3;

    private static final int ROUNDS = 2;

    /** A smooth patch of at most this many pieces is taken for separate faces at shallow angles, not a curved surface. */
    private static final int MAX_SHALLOW_FACES = 6;

    /** A cylinder or a cone with this many triangles is accepted even if it blends into a neighbour along its length. */
    private static final int MIN_ROUND_TRIANGLES = 10;

    /** No region with this many triangles fits by accident. */
    private static final int MIN_ROUGH_TRIANGLES = 40;

    /** A slice of a torus has slanted ends. This is the sine of the greatest slant that is taken for one. */
    private static final double MAX_MITRE = 0.3;

    /** The rows of the fillet at a bore's mouth are this many times narrower than the bore is long. A torus's are alike. */
    private static final double FILLET_WIDTH_RATIO = 8;

    /** On a body that is mostly free-form, a face needs this fraction of the area, or this many triangles. */
    private static final double NOTABLE_AREA = 0.005;

    private static final int NOTABLE_TRIANGLES = 20;

    private final TriangleSurface surface;
    private final double tolerance;
    private final PlanarRegions facets;
    private final List<Region> curved = new ArrayList<>();

    /** The pieces are the curved regions, followed by the rest of each planar facet. */
    private final int[] pieceOf;

    private final int pieces;
    private final double[] widths;
    private final BitSet accepted = new BitSet();

    /** Curved regions that fit by accident. They stay pieces, so that their facets are not taken for planes. */
    private final BitSet accidents = new BitSet();

    private MeshSegmenter(TriangleSurface surface, FitTolerance rounding) {
        this.surface = surface;
        this.tolerance = rounding.tolerance();
        facets = new PlanarRegions(surface, tolerance);
        pieceOf = new int[surface.size()];
        Arrays.fill(pieceOf, TriangleAdjacency.NONE);
        CurvedRegions.of(surface, facets, tolerance).stream()
                .map(region -> Map.entry(region, surface.area(region.triangles())))
                .sorted(Map.Entry.<Region, Double>comparingByValue().reversed())
                .forEach(largest -> claim(largest.getKey()));
        Arrays.setAll(
                pieceOf, triangle -> pieceOf[triangle] >= 0 ? pieceOf[triangle] : curved.size() + facets.of(triangle));
        pieces = curved.size() + facets.count();
        widths = new double[pieces];
        for (int piece = 0; piece < curved.size(); piece++) {
            int[] triangles = curved.get(piece).triangles();
            widths[piece] = 2
                    * surface.area(triangles)
                    / Arrays.stream(boundary(triangles))
                            .mapToDouble(surface::length)
                            .sum();
            accidents.set(piece, isAccident(curved.get(piece), widths[piece], rounding.noise()));
        }
        for (int triangle = 0; triangle < surface.size(); triangle++) {
            if (pieceOf[triangle] >= curved.size()) {
                widths[pieceOf[triangle]] = facets.widthAt(triangle);
            }
        }
    }

    /** Partitions the triangles into regions. */
    public static List<Region> of(TriangleSurface surface, FitTolerance rounding) {
        MeshSegmenter segmenter = new MeshSegmenter(surface, rounding);
        boolean[] bent = new boolean[3 * surface.size()];
        Parallel.split(bent.length, 20, (from, to) -> {
            for (int side = from; side < to; side++) {
                bent[side] = segmenter.isBend(side);
            }
        });
        int[] bends = IntStream.range(0, bent.length).filter(side -> bent[side]).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            segmenter.acceptDistinct(bends);
        }
        segmenter.acceptShallowFaces(bends);
        return segmenter.regions();
    }

    private void claim(Region region) {
        int[] free = Arrays.stream(region.triangles())
                .filter(triangle -> pieceOf[triangle] < 0)
                .toArray();
        if (free.length > 0.7 * region.triangles().length) {
            Arrays.stream(free).forEach(triangle -> pieceOf[triangle] = curved.size());
            curved.add(new Region(region.geometry(), free, region.error()));
        }
    }

    private int[] boundary(int[] triangles) {
        return surface.boundary(triangles, triangle -> pieceOf[triangle] == pieceOf[triangles[0]]);
    }

    /**
     * Whether a region fits only by chance. A small patch of any smooth surface fits roughly. A slice of a torus fits a
     * cylinder well, but its smooth ends are slanted, whereas a true cylinder's are perpendicular to its axis, or
     * meet the much narrower rows of a fillet.
     */
    private boolean isAccident(Region region, double width, double noise) {
        double smooth = 0;
        double all = 0;
        double ends = 0;
        double mitred = 0;
        FeatureGeometry geometry = region.geometry();
        for (int side : boundary(region.triangles())) {
            double length = surface.length(side);
            double rise = Math.abs(geometry.heightOf(surface.end(side)) - geometry.heightOf(surface.start(side)));
            boolean end = geometry.hasAxis() && runsRoundAxis(side, geometry);
            all += length;
            smooth += surface.isSmooth(side) ? length : 0;
            ends += end ? length : 0;
            boolean slanted = end && surface.isSmooth(side) && rise > 2 * noise && rise < MAX_MITRE * length;
            mitred += slanted && FILLET_WIDTH_RATIO * widthBeyond(side) > width ? length : 0;
        }
        boolean rough = region.error() > 4 * noise && region.triangles().length < MIN_ROUGH_TRIANGLES;
        return (rough && smooth > 0.6 * all) || mitred > 0.4 * ends;
    }

    private double widthBeyond(int side) {
        return 2 * surface.area(surface.beyond(side)) / surface.length(side);
    }

    private boolean runsRoundAxis(int side, FeatureGeometry geometry) {
        Vec3 round =
                geometry.direction().cross(geometry.across(surface.start(side))).unitOrZero();
        return Math.abs(round.dot(surface.end(side).minus(surface.start(side)))) > 0.1 * surface.length(side);
    }

    private boolean isBend(int side) {
        return surface.isSmooth(side) && pieceOf[side / 3] != pieceOf[surface.beyond(side)];
    }

    private void acceptDistinct(int[] bends) {
        double[] excess = new double[pieces];
        for (int side : bends) {
            int piece = pieceOf[side / 3];
            if (!accepted.get(piece)) {
                excess[piece] += surface.length(side) * ((hasPeerBeyond(side) ? 1 : 0) - MAX_PEERS);
            }
        }
        IntStream.range(0, pieces)
                .filter(piece -> excess[piece] <= 0 && !accidents.get(piece))
                .forEach(accepted::set);
    }

    private boolean hasPeerBeyond(int side) {
        int piece = pieceOf[side / 3];
        int other = pieceOf[surface.beyond(side)];
        if (accepted.get(other) || PEER_WIDTH_RATIO * widths[other] < widths[piece]) {
            return false;
        }
        if (piece >= curved.size() || curved.get(piece).triangles().length < MIN_ROUND_TRIANGLES) {
            return true;
        }
        FeatureGeometry geometry = curved.get(piece).geometry();
        return geometry.hasAxis() && runsRoundAxis(side, geometry);
    }

    private void acceptShallowFaces(int[] bends) {
        UnionFind patches = new UnionFind(pieces);
        for (int side : bends) {
            if (!accepted.get(pieceOf[side / 3]) && !accepted.get(pieceOf[surface.beyond(side)])) {
                patches.join(pieceOf[side / 3], pieceOf[surface.beyond(side)]);
            }
        }
        // Three cones in a row are the bands of a torus.
        int[] weights = new int[pieces];
        for (int piece = 0; piece < pieces; piece++) {
            boolean cone = piece < curved.size() && curved.get(piece).geometry().kind() == FeatureGeometry.Kind.CONE;
            weights[patches.root(piece)] +=
                    accidents.get(piece) ? MAX_SHALLOW_FACES + 1 : cone ? MAX_SHALLOW_FACES / 2 : 1;
        }
        IntStream.range(0, pieces)
                .filter(piece -> weights[patches.root(piece)] <= MAX_SHALLOW_FACES)
                .forEach(accepted::set);
    }

    private List<Region> regions() {
        int[] numbers = new int[pieces];
        int[] chosen = accepted.stream().toArray();
        Arrays.fill(numbers, -1);
        IntStream.range(0, chosen.length).forEach(i -> numbers[chosen[i]] = i);
        List<int[]> groups = Region.group(surface.size(), triangle -> numbers[pieceOf[triangle]], chosen.length);
        double whole =
                IntStream.range(0, surface.size()).mapToDouble(surface::area).sum();
        boolean organic = groups.stream().mapToDouble(surface::area).sum() < whole / 2;
        List<Region> regions = new ArrayList<>();
        BitSet used = new BitSet();
        for (int[] triangles : groups) {
            double area = surface.area(triangles);
            boolean stray = triangles.length == 1
                    && area < NOTABLE_AREA * whole
                    && Arrays.stream(boundary(triangles))
                                    .filter(surface::isSmooth)
                                    .count()
                            > 1;
            if (area > 0
                    && !stray
                    && (!organic || triangles.length >= NOTABLE_TRIANGLES || area > NOTABLE_AREA * whole)) {
                int piece = pieceOf[triangles[0]];
                Region region = piece < curved.size() ? curved.get(piece) : Region.flat(triangles, surface);
                if (!region.fadesOut(surface, boundary(triangles), tolerance)) {
                    regions.add(region);
                    Arrays.stream(triangles).forEach(used::set);
                }
            }
        }
        for (int start = used.nextClearBit(0); start < surface.size(); start = used.nextClearBit(start)) {
            regions.add(Region.freeform(flood(start, used, organic), surface));
        }
        return regions;
    }

    /** A scan's creases are noise, and do not end a face. */
    private int[] flood(int start, BitSet used, boolean acrossCreases) {
        IntList found = new IntList();
        found.add(start);
        used.set(start);
        for (int side = 0; side < 3 * found.size(); side++) {
            int own = 3 * found.get(side / 3) + side % 3;
            int next = surface.beyond(own);
            if (next != TriangleAdjacency.NONE && !used.get(next) && (acrossCreases || surface.isSmooth(own))) {
                used.set(next);
                found.add(next);
            }
        }
        return found.toArray();
    }
}
