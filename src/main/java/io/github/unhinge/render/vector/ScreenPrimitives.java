package io.github.unhinge.render.vector;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.render.pipeline.ChunkPipeline;
import io.github.unhinge.render.pipeline.ScreenBatch;
import io.github.unhinge.render.pipeline.ScreenVertices;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** A growing list of points, lines or triangles on the screen. */
public final class ScreenPrimitives {
    /** The numbers for each corner: x, y, nearness and depth. */
    private static final int CORNER = 4;

    private final int stride;
    private double[] numbers = new double[64];
    private int length;

    ScreenPrimitives(int corners) {
        stride = corners * CORNER;
    }

    /** Collects the visible primitives of some chunks, in their order. */
    static ScreenPrimitives of(int corners, List<Chunk> chunks, ChunkPipeline pipeline) {
        ScreenPrimitives primitives = new ScreenPrimitives(corners);
        chunks.forEach(chunk -> pipeline.run(chunk, primitives::add));
        return primitives;
    }

    public int size() {
        return length / stride;
    }

    public double x(int primitive, int corner) {
        return numbers[primitive * stride + corner * CORNER];
    }

    public double y(int primitive, int corner) {
        return numbers[primitive * stride + corner * CORNER + 1];
    }

    double nearness(int primitive, int corner) {
        return numbers[primitive * stride + corner * CORNER + 2];
    }

    /** The mean of the first corner's depth and the last one's. */
    double depth(int primitive) {
        return (numbers[primitive * stride + 3] + numbers[(primitive + 1) * stride - 1]) / 2;
    }

    int corners() {
        return stride / CORNER;
    }

    /** The distance from the first corner to the last. */
    double length(int primitive) {
        double dx = x(primitive, corners() - 1) - x(primitive, 0);
        double dy = y(primitive, corners() - 1) - y(primitive, 0);
        return Math.sqrt(dx * dx + dy * dy);
    }

    Rectangle2D box() {
        Rectangle2D box = size() == 0 ? new Rectangle2D.Double() : new Rectangle2D.Double(x(0, 0), y(0, 0), 0, 0);
        for (int at = 0; at < length; at += CORNER) {
            box.add(numbers[at], numbers[at + 1]);
        }
        return box;
    }

    /** Adds the part of another list's line between two parameters from 0 to 1; for a point, the point. */
    void addPiece(ScreenPrimitives from, int primitive, double start, double end) {
        makeRoom(stride);
        int first = primitive * stride;
        int last = first + stride - CORNER;
        for (int i = 0; i < stride; i++) {
            double a = from.numbers[first + i % CORNER];
            double b = from.numbers[last + i % CORNER];
            double share = i < CORNER ? start : end;
            numbers[length++] = share == 1 ? b : a + share * (b - a);
        }
    }

    void addAll(ScreenPrimitives more) {
        makeRoom(more.length);
        System.arraycopy(more.numbers, 0, numbers, length, more.length);
        length += more.length;
    }

    private void add(ScreenBatch batch) {
        makeRoom(batch.length() * CORNER);
        ScreenVertices vertices = batch.vertices();
        for (int i = 0; i < batch.length(); i++) {
            int vertex = batch.corners()[i];
            numbers[length++] = vertices.x()[vertex];
            numbers[length++] = vertices.y()[vertex];
            numbers[length++] = vertices.nearness()[vertex];
            numbers[length++] = vertices.depth()[vertex];
        }
    }

    private void makeRoom(int more) {
        if (more > numbers.length - length) {
            numbers = Arrays.copyOf(numbers, Math.max(IntList.grown(numbers.length), length + more));
        }
    }
}
