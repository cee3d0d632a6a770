package io.github.unhinge.render.pipeline;

import java.util.Arrays;

/**
 * Vertices on the screen, with an array for each coordinate. The arrays are replaced as they grow, and are longer than
 * their contents.
 */
public final class ScreenVertices {
    double[] x = new double[0];
    double[] y = new double[0];
    double[] nearness = new double[0];
    double[] depth = new double[0];
    private int count;

    ScreenVertices() {}

    /** Like {@link #y}, in output pixels from the top left corner. */
    public double[] x() {
        return x;
    }

    public double[] y() {
        return y;
    }

    /**
     * The depth buffer's value: 0 at the far plane, greater toward the eye, and linear across a triangle on the screen.
     */
    public double[] nearness() {
        return nearness;
    }

    /** The distance in front of the eye along the view axis, in world units. */
    public double[] depth() {
        return depth;
    }

    public int count() {
        return count;
    }

    void clear() {
        count = 0;
    }

    /** Makes room for more vertices, and returns the index of the first. */
    int add(int more) {
        count += more;
        if (count > x.length) {
            x = Arrays.copyOf(x, 2 * count);
            y = Arrays.copyOf(y, 2 * count);
            nearness = Arrays.copyOf(nearness, 2 * count);
            depth = Arrays.copyOf(depth, 2 * count);
        }
        return count - more;
    }
}
