package io.github.unhinge.render.pipeline;

import java.util.Arrays;

/**
 * Vertices on the screen, with an array for each coordinate so that the compiler can work on many at once. The arrays
 * are replaced as they grow, and are longer than their contents.
 */
public final class ScreenVertices {
    double[] x = new double[0];
    double[] y = new double[0];
    double[] nearness = new double[0];
    double[] depth = new double[0];
    private int count;

    ScreenVertices() {}

    /** In output pixels. */
    public double[] x() {
        return x;
    }

    public double[] y() {
        return y;
    }

    /** Is 0 at the far plane, and varies linearly across a triangle's picture. */
    public double[] nearness() {
        return nearness;
    }

    /** In front of the eye. */
    public double[] depth() {
        return depth;
    }

    public int count() {
        return count;
    }

    void clear() {
        count = 0;
    }

    /** Makes room for more, and returns the number of the first. */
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
