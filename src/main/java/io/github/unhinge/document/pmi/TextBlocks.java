package io.github.unhinge.document.pmi;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.UnionFind;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the blocks of text in a graphic, so that they can be turned to the reader while leaders stay where they point. A
 * file draws letters as plain lines and triangles, so they are told by their size: most connected pieces are letters.
 */
final class TextBlocks {
    /** The largest letter or symbol, in heights of a letter. */
    private static final double MAX_LETTER = 3;

    /** The widest gaps within a block, in heights of a letter: across a frame's cell wall, and between lines. */
    private static final double WORD_GAP = 2.6;

    private static final double LINE_GAP = 1.6;

    /** The greatest distance between a frame and its text, in letter heights. */
    private static final double FRAME_MARGIN = 1.8;

    /** Points are joined within this fraction of the graphic's size, since files round each end of a line by itself. */
    private static final double WELD = 1e-5;

    /** A line is along an axis of the plane if it strays by less than this fraction of a letter's height. */
    private static final double STRAY = 0.02;

    /** Letters are compared in pairs, so a graphic of more pieces is left as it is. */
    private static final int MAX_PIECES = 5000;

    private static final int MAX_LONG_LINES = 200;

    /** The width of a capital or a digit, as fractions of its height. */
    private static final double NARROWEST = 0.25;

    private static final double WIDEST = 1.3;

    /** Round letters overshoot flat ones by less than this fraction. */
    private static final double SAME_HEIGHT = 0.1;

    /** An arrow's tip is on a line to within this fraction of a letter's height. */
    private static final double TOUCH = 0.003;

    /** The box round a graphic's text, in the plane's coordinates. */
    record TextArea(Rectangle2D box, double letterHeight, int letters) {}

    private record WeldCell(long x, long y) {}

    private final AnnotationGraphic graphic;
    private final Axes plane;

    /** In the plane's coordinates. */
    private final List<Vec3> points = new ArrayList<>();

    private final int[] pieceOf;

    /** The block of each piece that is a letter, and of each polyline that is a frame. */
    private final Map<Integer, Rectangle2D> blockOfPiece = new HashMap<>();

    private final Map<Integer, Rectangle2D> blockOfFrame = new HashMap<>();

    /** Zero if no letters were found. */
    private double letterHeight;

    TextBlocks(AnnotationGraphic graphic, Axes plane) {
        this.graphic = graphic;
        this.plane = plane;
        double[] xyz = graphic.positions();
        for (int at = 0; at < xyz.length; at += 3) {
            points.add(plane.local(new Vec3(xyz[at], xyz[at + 1], xyz[at + 2])));
        }
        pieceOf = connect();
        Map<Integer, Rectangle2D> pieces = new LinkedHashMap<>();
        for (int point = 0; point < pieceOf.length; point++) {
            pieces.merge(pieceOf[point], boxOf(point), Rectangle2D::createUnion);
        }
        if (pieces.size() <= MAX_PIECES) {
            letterHeight(pieces.values()).ifPresent(height -> findBlocks(pieces, height));
        }
    }

    /** The height that most pieces of a letter's shape have. A full stop has that shape too, so the taller count for more. */
    private static Optional<Double> letterHeight(Collection<Rectangle2D> pieces) {
        List<Double> heights = pieces.stream()
                .filter(box ->
                        box.getWidth() > NARROWEST * box.getHeight() && box.getWidth() < WIDEST * box.getHeight())
                .map(Rectangle2D::getHeight)
                .sorted()
                .toList();
        Function<Double, Double> support = height -> height
                * (heights.stream()
                                .filter(other -> Math.abs(other - height) < SAME_HEIGHT * height)
                                .count()
                        - 1);
        return heights.stream()
                .map(height -> Map.entry(height, support.apply(height)))
                .max(Map.Entry.comparingByValue())
                .map(best -> best.getValue() > 0 ? best.getKey() : heights.get((heights.size() - 1) / 2));
    }

    private void findBlocks(Map<Integer, Rectangle2D> pieces, double height) {
        letterHeight = height;
        Map<Integer, Rectangle2D> letters = new LinkedHashMap<>(pieces);
        letters.values().removeIf(box -> Math.max(box.getWidth(), box.getHeight()) > MAX_LETTER * height);
        Set<Integer> large = new HashSet<>(pieces.keySet());
        large.removeAll(letters.keySet());
        letters.keySet().removeAll(touching(large, pieces, height));
        group(letters, height);
        List<Rectangle2D> blocks = List.copyOf(new LinkedHashSet<>(blockOfPiece.values()));
        // A wide symbol, such as the arrow of "between", lies among the letters.
        for (Integer piece : large) {
            Rectangle2D box = Objects.requireNonNull(pieces.get(piece));
            blocks.stream()
                    .filter(block -> frames(box, block, height))
                    .findFirst()
                    .ifPresent(block -> blockOfPiece.put(piece, block));
        }
        addFrames(blocks, height);
        blockOfPiece.forEach((piece, block) -> block.add(Objects.requireNonNull(pieces.get(piece))));
    }

    /** The pieces that touch a long line of a large one, as an arrowhead or the circle of "all around" does. */
    private Set<Integer> touching(Set<Integer> large, Map<Integer, Rectangle2D> pieces, double height) {
        List<Line2D> lines = graphic.polylines().stream()
                .filter(polyline -> large.contains(pieceOf[polyline[0]]))
                .flatMap(polyline -> IntStream.range(1, polyline.length).mapToObj(i ->
                        (Line2D) new Line2D.Double(flat(polyline[i - 1]), flat(polyline[i]))))
                .filter(line -> line.getP1().distance(line.getP2()) > height)
                .limit(MAX_LONG_LINES)
                .toList();
        Set<Integer> found = new HashSet<>();
        for (Line2D line : lines) {
            for (int point = 0; point < pieceOf.length; point++) {
                if (line.ptSegDist(flat(point)) < TOUCH * height) {
                    found.add(pieceOf[point]);
                }
            }
            pieces.forEach((piece, box) -> {
                if (box.contains(line.getP1()) || box.contains(line.getP2())) {
                    found.add(piece);
                }
            });
        }
        return found;
    }

    private Point2D flat(int point) {
        return new Point2D.Double(points.get(point).x(), points.get(point).y());
    }

    /** A lone piece beside longer text is taken for an arrowhead or a dot, and is left out. */
    Optional<TextArea> area() {
        Map<Rectangle2D, Long> letters =
                blockOfPiece.values().stream().collect(Collectors.groupingBy(block -> block, Collectors.counting()));
        boolean hasWords = letters.values().stream().anyMatch(count -> count > 1);
        letters.values().removeIf(count -> hasWords && count == 1);
        return letters.keySet().stream()
                .reduce(Rectangle2D::createUnion)
                .map(box -> new TextArea(box, letterHeight, hasWords ? blockOfPiece.size() : 1));
    }

    /** Whether the text runs along the plane's x axis, as it should. A single letter does not tell. */
    boolean runsAlongX() {
        return blockOfPiece.values().stream().allMatch(block -> block.getHeight() < 2 * block.getWidth());
    }

    /** The graphic with each block mirrored about its own middle, along the plane's x or y axis or both. */
    AnnotationGraphic mirrored(boolean inX, boolean inY) {
        int count = points.size();
        double[] positions = Arrays.copyOf(graphic.positions(), 6 * count);
        System.arraycopy(positions, 0, positions, 3 * count, 3 * count);
        // A frame may share a point with its leader, so the points that move are copies.
        BiFunction<Integer, Rectangle2D, Integer> move = (point, block) -> {
            Vec3 at = points.get(point);
            Vec3 moved = plane.point(
                    inX ? 2 * block.getCenterX() - at.x() : at.x(),
                    inY ? 2 * block.getCenterY() - at.y() : at.y(),
                    at.z());
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * (count + point) + axis] = moved.get(axis);
            }
            return count + point;
        };
        List<int[]> polylines = new ArrayList<>();
        for (int[] polyline : graphic.polylines()) {
            Rectangle2D block = blockOfFrame.getOrDefault(polylines.size(), blockOfPiece.get(pieceOf[polyline[0]]));
            polylines.add(
                    block == null
                            ? polyline
                            : Arrays.stream(polyline)
                                    .map(point -> move.apply(point, block))
                                    .toArray());
        }
        int[] triangles = Arrays.stream(graphic.triangles())
                .map(point -> {
                    Rectangle2D block = blockOfPiece.get(pieceOf[point]);
                    return block == null ? point : move.apply(point, block);
                })
                .toArray();
        return new AnnotationGraphic(positions, polylines, triangles, graphic.texts(), plane);
    }

    private int[] connect() {
        UnionFind pieces = new UnionFind(points.size());
        double step = Math.max(Double.MIN_NORMAL, WELD * Box.of(points).diagonal());
        Map<WeldCell, Integer> cells = new HashMap<>();
        for (int point = 0; point < points.size(); point++) {
            Vec3 at = points.get(point);
            Integer first =
                    cells.putIfAbsent(new WeldCell(Math.round(at.x() / step), Math.round(at.y() / step)), point);
            pieces.join(point, first == null ? point : first);
        }
        for (int[] polyline : graphic.polylines()) {
            Arrays.stream(polyline).forEach(point -> pieces.join(point, polyline[0]));
        }
        int[] corners = graphic.triangles();
        for (int corner = 0; corner < corners.length; corner++) {
            pieces.join(corners[corner], corners[corner - corner % 3]);
        }
        return IntStream.range(0, points.size()).map(pieces::root).toArray();
    }

    private void group(Map<Integer, Rectangle2D> letters, double height) {
        List<Integer> pieces = List.copyOf(letters.keySet());
        List<Rectangle2D> boxes = List.copyOf(letters.values());
        UnionFind blocks = new UnionFind(boxes.size());
        for (int i = 0; i < boxes.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (areNear(boxes.get(i), boxes.get(j), WORD_GAP * height, LINE_GAP * height)) {
                    blocks.join(i, j);
                }
            }
        }
        Map<Integer, Rectangle2D> byRoot = new HashMap<>();
        for (int i = 0; i < boxes.size(); i++) {
            Rectangle2D block = byRoot.computeIfAbsent(
                    blocks.root(i), root -> boxes.get(root).getBounds2D());
            block.add(boxes.get(i));
            blockOfPiece.put(pieces.get(i), block);
        }
    }

    /** A frame's lines run along the axes, close round a block. The block grows to hold them. */
    private void addFrames(List<Rectangle2D> blocks, double height) {
        Map<Integer, Rectangle2D> lines = new HashMap<>();
        for (int i = 0; i < graphic.polylines().size(); i++) {
            int[] polyline = graphic.polylines().get(i);
            if (blockOfPiece.containsKey(pieceOf[polyline[0]]) || !isAlongAxes(polyline, STRAY * height)) {
                continue;
            }
            Rectangle2D line = Arrays.stream(polyline)
                    .mapToObj(this::boxOf)
                    .reduce(Rectangle2D::createUnion)
                    .orElseThrow();
            for (Rectangle2D block : blocks) {
                if (frames(line, block, height)) {
                    blockOfFrame.put(i, block);
                    lines.put(i, line);
                }
            }
        }
        blockOfFrame.forEach((polyline, block) -> block.add(Objects.requireNonNull(lines.get(polyline))));
    }

    /** A line that only points at the block, from beside it or from above or below, is a leader. */
    private static boolean frames(Rectangle2D line, Rectangle2D block, double height) {
        double margin = FRAME_MARGIN * height;
        boolean within = line.getMinX() >= block.getMinX() - margin
                && line.getMaxX() <= block.getMaxX() + margin
                && line.getMinY() >= block.getMinY() - margin
                && line.getMaxY() <= block.getMaxY() + margin;
        return within
                && (line.getWidth() > line.getHeight()
                        ? line.getMaxX() > block.getMinX() && line.getMinX() < block.getMaxX()
                        : line.getMaxY() > block.getMinY() && line.getMinY() < block.getMaxY());
    }

    private boolean isAlongAxes(int[] polyline, double stray) {
        return IntStream.range(1, polyline.length)
                .mapToObj(i -> points.get(polyline[i]).minus(points.get(polyline[i - 1])))
                .allMatch(step -> Math.min(Math.abs(step.x()), Math.abs(step.y())) < stray);
    }

    private static boolean areNear(Rectangle2D one, Rectangle2D other, double inX, double inY) {
        return Math.max(one.getMinX() - other.getMaxX(), other.getMinX() - one.getMaxX()) <= inX
                && Math.max(one.getMinY() - other.getMaxY(), other.getMinY() - one.getMaxY()) <= inY;
    }

    private Rectangle2D boxOf(int point) {
        return new Rectangle2D.Double(points.get(point).x(), points.get(point).y(), 0, 0);
    }
}
