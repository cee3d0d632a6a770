package io.github.unhinge.format.gltf;

import io.github.unhinge.task.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Meshopt's two index streams: triangles coded by recent edges and vertices, and a plain sequence of deltas. */
final class GltfMeshoptIndices {
    private static final byte TRIANGLES_HEADER = (byte) 0xE1;
    private static final byte SEQUENCE_HEADER = (byte) 0xD1;
    private static final int TABLE = 16;
    private static final int SEQUENCE_TAIL = 4;
    private static final int NEW = 0;
    private static final int EXPLICIT = 15;

    /** Keeps the last 16 values that were pushed. */
    private static final class Fifo {
        private final int[] values = new int[16];
        private int pushed;

        void push(int value) {
            values[pushed++ & 15] = value;
        }

        int get(int age) {
            return values[(pushed - 1 - age) & 15];
        }
    }

    private final ByteBuffer data;
    private final ByteBuffer out;
    private final int stride;
    private final Fifo vertices = new Fifo();
    private final Fifo edgeStarts = new Fifo();
    private final Fifo edgeEnds = new Fifo();
    private int next;
    private int last;

    private GltfMeshoptIndices(ByteBuffer data, ByteBuffer out, int stride) {
        this.data = data;
        this.out = out;
        this.stride = stride;
    }

    /** Returns false if the stream is damaged. */
    static boolean decodeTriangles(ByteBuffer packed, int count, int stride, ByteBuffer out) throws IOException {
        int start = 1 + count / 3;
        int table = packed.limit() - TABLE;
        if (table < start || packed.get(0) != TRIANGLES_HEADER) {
            return false;
        }
        GltfMeshoptIndices stream = new GltfMeshoptIndices(packed.slice(start, table - start), out, stride);
        for (int at = 1; at < start; at++) {
            Progress.stopIfCancelled();
            int code = Byte.toUnsignedInt(packed.get(at));
            if (code < 0xF0) {
                stream.decodeOnEdge(code >> 4, code & 15);
            } else if (code < 0xFE) {
                stream.decodeUnconnected(NEW, packed.get(table + (code & 15)));
            } else {
                byte others = stream.data.get();
                if (others == 0) {
                    stream.next = 0;
                }
                stream.decodeUnconnected(code == 0xFE ? NEW : EXPLICIT, others);
            }
        }
        return !stream.data.hasRemaining();
    }

    /** Returns false if the stream is damaged. */
    static boolean decodeSequence(ByteBuffer packed, int count, int stride, ByteBuffer out) throws IOException {
        int length = packed.limit() - 1 - SEQUENCE_TAIL;
        if (length < count || packed.get(0) != SEQUENCE_HEADER) {
            return false;
        }
        GltfMeshoptIndices stream = new GltfMeshoptIndices(packed.slice(1, length), out, stride);
        int[] baselines = new int[2];
        for (int i = 0; i < count; i++) {
            Progress.stopIfCancelled();
            int code = (int) GltfMeshopt.varint(stream.data);
            baselines[code & 1] += GltfMeshopt.unzigzag(code >>> 1);
            stream.emit(baselines[code & 1]);
        }
        return !stream.data.hasRemaining();
    }

    private void decodeOnEdge(int age, int code) {
        int a = edgeStarts.get(age);
        int b = edgeEnds.get(age);
        int c = switch (code) {
            case NEW -> next++;
            case 13 -> --last;
            case 14 -> ++last;
            case EXPLICIT -> explicit();
            default -> vertices.get(code);
        };
        if (code == NEW || code >= 13) {
            vertices.push(c);
        }
        finish(a, b, c);
    }

    /**
     * Decodes a triangle that shares no recent edge; {@code others} holds the codes of its second and third corners.
     */
    private void decodeUnconnected(int first, byte others) {
        int second = (others >> 4) & 15;
        int third = others & 15;
        int a = corner(first);
        int b = corner(second);
        int c = corner(third);
        remember(a, first);
        remember(b, second);
        remember(c, third);
        pushEdge(b, a);
        finish(a, b, c);
    }

    private int corner(int code) {
        return switch (code) {
            case NEW -> next++;
            case EXPLICIT -> explicit();
            default -> vertices.get(code - 1);
        };
    }

    private void remember(int vertex, int code) {
        if (code == NEW || code == EXPLICIT) {
            vertices.push(vertex);
        }
    }

    private void finish(int a, int b, int c) {
        pushEdge(c, b);
        pushEdge(a, c);
        emit(a);
        emit(b);
        emit(c);
    }

    private void pushEdge(int start, int end) {
        edgeStarts.push(start);
        edgeEnds.push(end);
    }

    private int explicit() {
        last += GltfMeshopt.unzigzag((int) GltfMeshopt.varint(data));
        return last;
    }

    private void emit(int index) {
        if (stride == Short.BYTES) {
            out.putShort((short) index);
        } else {
            out.putInt(index);
        }
    }
}
