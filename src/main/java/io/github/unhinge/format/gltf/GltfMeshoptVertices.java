package io.github.unhinge.format.gltf;

import io.github.unhinge.task.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Meshopt's attribute stream, versions 0 and 1: blocks of elements, each byte of which is a plane of packed deltas. */
final class GltfMeshoptVertices {
    private static final int HEADER = 0xA0;
    private static final int GROUP = 16;
    private static final int MAX_BLOCK_ELEMENTS = 256;
    private static final int BLOCK_BYTES = 8192;
    private static final int ALL_ZERO = 2;
    private static final int LITERAL = 3;

    /** The number of bits in each delta, indexed by a group's two header bits. */
    private static final int[] WIDTHS_OF_VERSION_0 = {0, 2, 4, 8};

    /** In version 1 the index is the header bits plus the plane's control mode. */
    private static final int[] WIDTHS_OF_VERSION_1 = {0, 1, 2, 4, 8};

    private final ByteBuffer in;
    private final int version;
    private final byte[][] planes = new byte[4][MAX_BLOCK_ELEMENTS];
    private final byte[] groupHeaders = new byte[MAX_BLOCK_ELEMENTS / GROUP / 4];
    private final byte[] groupBits = new byte[GROUP];

    private GltfMeshoptVertices(ByteBuffer in, int version) {
        this.in = in;
        this.version = version;
    }

    /** Returns false if the stream is damaged. A channel is four bytes of an element. */
    static boolean decode(ByteBuffer packed, int count, int stride, ByteBuffer out) throws IOException {
        int version = Byte.toUnsignedInt(packed.get()) - HEADER;
        int channels = stride / 4;
        int tail = packed.limit() - stride - version * channels;
        int end = Math.min(tail, packed.limit() - (version == 0 ? 32 : 24));
        if (version < 0 || version > 1 || end < 1) {
            return false;
        }
        GltfMeshoptVertices stream = new GltfMeshoptVertices(packed.slice(1, end - 1), version);
        int block = Math.min(MAX_BLOCK_ELEMENTS, BLOCK_BYTES / stride / GROUP * GROUP);
        byte[] controls = new byte[channels];
        for (int first = 0; first < count; first += block) {
            Progress.stopIfCancelled();
            int length = Math.min(block, count - first);
            stream.in.get(controls, 0, version * channels);
            for (int channel = 0; channel < channels; channel++) {
                int mode = version == 0 ? 0 : Byte.toUnsignedInt(packed.get(tail + stride + channel));
                if (mode > 1 && (mode & 15) != 2) {
                    return false;
                }
                for (int plane = 0; plane < 4; plane++) {
                    stream.readPlane(stream.planes[plane], (controls[channel] >> (2 * plane)) & 3, length);
                }
                int at = first * stride + 4 * channel;
                int value = first == 0 ? packed.getInt(tail + 4 * channel) : out.getInt(at - stride);
                for (int i = 0; i < length; i++) {
                    value = next(value, stream.delta(i), mode);
                    out.putInt(at + i * stride, value);
                }
            }
        }
        return !stream.in.hasRemaining();
    }

    private void readPlane(byte[] plane, int control, int length) {
        if (control == ALL_ZERO) {
            Arrays.fill(plane, (byte) 0);
        } else if (control == LITERAL) {
            in.get(plane, 0, length);
        } else {
            int groups = (length + GROUP - 1) / GROUP;
            in.get(groupHeaders, 0, (groups + 3) / 4);
            for (int group = 0; group < groups; group++) {
                int header = (groupHeaders[group / 4] >> (2 * (group % 4))) & 3;
                readGroup(
                        plane,
                        group * GROUP,
                        version == 0 ? WIDTHS_OF_VERSION_0[header] : WIDTHS_OF_VERSION_1[header + control]);
            }
        }
    }

    /** A delta of all ones stands for a whole byte that follows the group. Only single bits are packed lowest first. */
    private void readGroup(byte[] plane, int from, int width) {
        if (width == 0) {
            Arrays.fill(plane, from, from + GROUP, (byte) 0);
        } else if (width == Byte.SIZE) {
            in.get(plane, from, GROUP);
        } else {
            in.get(groupBits, 0, 2 * width);
            int ones = (1 << width) - 1;
            for (int i = 0, bit = 0; i < GROUP; i++, bit += width) {
                int delta = (groupBits[bit / 8] >> (width == 1 ? bit % 8 : 8 - width - bit % 8)) & ones;
                plane[from + i] = delta == ones ? in.get() : (byte) delta;
            }
        }
    }

    private int delta(int element) {
        int delta = 0;
        for (int plane = 0; plane < 4; plane++) {
            delta |= Byte.toUnsignedInt(planes[plane][element]) << (8 * plane);
        }
        return delta;
    }

    /** Mode 0 adds to each byte, mode 1 to each pair of bytes, and the rest flip rotated bits. */
    private static int next(int previous, int delta, int mode) {
        if (mode > 1) {
            return previous ^ Integer.rotateRight(delta, mode >> 4);
        }
        int width = 8 << mode;
        int mask = (1 << width) - 1;
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += width) {
            value |= (((previous >>> shift) + GltfMeshopt.unzigzag((delta >>> shift) & mask)) & mask) << shift;
        }
        return value;
    }
}
