package io.github.unhinge.view;

import io.github.unhinge.document.Instance;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.Rgb;
import java.awt.Color;

/** Where parts get their colours. */
public enum Colouring {
    /** From the file, where it gives any. */
    FILE,

    /** A distinct one for each part. */
    PARTS,

    NONE;

    /** Hues that step by this share of the circle stay apart however many there are. */
    private static final double GOLDEN_TURN = 0.381966;

    /** The {@link Rgb} of the part or the solid that has a number. */
    public static int distinct(int number) {
        return Color.HSBtoRGB((float) ((0.58 + number * GOLDEN_TURN) % 1), number % 2 == 0 ? 0.62f : 0.48f, 0.92f);
    }

    /** The {@link Rgb} of those of an instance's elements that have none, or whose own is not shown. */
    public int colourOf(Instance instance) {
        return switch (this) {
            case FILE -> instance.part().node().colour();
            case PARTS -> distinct(instance.number());
            case NONE -> Rgb.NONE;
        };
    }

    /** One {@link Rgb} that stands for an instance: that of its first face or line, where they have their own. */
    public int mainColourOf(Instance instance) {
        MeshPrimitives elements = instance.mesh().elements();
        int own = (elements.faces > 0 ? elements.faceColours : elements.lineColours).get(0);
        return Rgb.orElse(this == FILE ? own : Rgb.NONE, colourOf(instance));
    }
}
