package io.github.unhinge.export.animation;

import io.github.unhinge.render.scene.Palette;
import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.List;

/**
 * The 256 colours of an animation: the palette's colours, and the blends that antialiasing and lighting make of them. One
 * table for all frames keeps still parts from flickering.
 */
final class GifColours {
    /** The transparent index, through which the previous frame shows. */
    static final byte UNCHANGED = 0;

    private final int[] table = new int[256];
    private int count = 1;

    /** Caches the nearest table entry to each RGB colour; 0 means not yet found. */
    private final byte[] nearest = new byte[1 << 24];

    GifColours(Palette palette) {
        Color paper = palette.background();
        table[count++] = paper.getRGB();
        addRamp(paper, palette.model(), 36);
        addRamp(paper, palette.grid(), 24);
        addRamp(paper, palette.accent(), 16);
        addRamp(paper, palette.divider(), 1);
        addRamp(paper, palette.shadow(), 1);
        addRamp(palette.shadow(), palette.highlight(), 56);
        addRamp(palette.shadow(), palette.model(), 8);
        addRamp(palette.accent(), palette.model(), 6);
        List<Color> others = new ArrayList<>(palette.axes());
        others.addAll(List.of(
                palette.text(),
                palette.mutedText(),
                palette.second(),
                palette.measure(),
                palette.section(),
                palette.defect()));
        int each = (table.length - count) / others.size();
        others.forEach(colour -> addRamp(paper, colour, each));
    }

    IndexColorModel model() {
        return new IndexColorModel(8, table.length, table, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
    }

    byte indexOf(int colour) {
        int rgb = colour & 0xFFFFFF;
        if (nearest[rgb] == UNCHANGED) {
            int best = 1;
            for (int i = 2; i < count; i++) {
                best = distance(rgb, table[i]) < distance(rgb, table[best]) ? i : best;
            }
            nearest[rgb] = (byte) best;
        }
        return nearest[rgb];
    }

    /** Adds equal steps from one colour, which is left out, to another. */
    private void addRamp(Color from, Color to, int steps) {
        for (int step = 1; step <= steps; step++) {
            for (int shift = 0; shift < 24; shift += 8) {
                int a = channel(from.getRGB(), shift);
                table[count] |= (a + (channel(to.getRGB(), shift) - a) * step / steps) << shift;
            }
            count++;
        }
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = channel(a, shift) - channel(b, shift);
            sum += difference * difference;
        }
        return sum;
    }

    private static int channel(int rgb, int shift) {
        return (rgb >> shift) & 0xFF;
    }
}
