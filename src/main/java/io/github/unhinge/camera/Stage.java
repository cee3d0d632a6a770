package io.github.unhinge.camera;

import java.util.Objects;
import java.util.function.DoubleFunction;

/**
 * A position along the Camtrans pipeline: 0 is the world, 1 translated by M4, 2 rotated by M3, 3 scaled by M2, and 4
 * unhinged by M1. A fractional stage applies the next matrix in part.
 */
public record Stage(Camtrans camtrans, double number) {
    /** The number of the last stage. */
    public static final int UNHINGED = 4;

    public Stage {
        Objects.requireNonNull(camtrans, "camtrans");
        check(number);
    }

    /**
     * Returns the number if it is that of a stage.
     *
     * @throws RefusedException if there is no such stage
     */
    public static double check(double number) {
        if (!(number >= 0 && number <= UNHINGED)) {
            throw new RefusedException("a stage is from 0 (world) to 4 (unhinged)");
        }
        return number;
    }

    /** The fraction, from 0 to 1, that is complete of the step that ends at a whole stage. */
    public double shareOf(int stage) {
        return Math.max(0, Math.min(1, number - (stage - 1)));
    }

    /**
     * The transform from the world to this stage, before any divide. At a whole stage it is the product of the
     * pipeline's matrices so far.
     */
    public Matrix matrix() {
        return part(4, camtrans.m1(), this::unhinging)
                .times(part(3, camtrans.m2(), this::scaling))
                .times(part(2, camtrans.m3(), this::rotation))
                .times(part(1, camtrans.m4(), share -> Matrix.IDENTITY.lerp(camtrans.m4(), share)));
    }

    private Matrix part(int stage, Matrix whole, DoubleFunction<Matrix> between) {
        double share = shareOf(stage);
        return share == 0 ? Matrix.IDENTITY : share == 1 ? whole : between.apply(share);
    }

    private Matrix rotation(double share) {
        Frame frame = Frame.IDENTITY.toward(camtrans.camera().frame(), share);
        return Matrix.linear(frame.cameraFromWorld());
    }

    private Matrix scaling(double share) {
        Matrix scale = camtrans.scale();
        return Matrix.scaling(
                        StrictMath.pow(scale.get(0, 0), share),
                        StrictMath.pow(scale.get(1, 1), share),
                        StrictMath.pow(scale.get(2, 2), share))
                .times(Matrix.IDENTITY.lerp(camtrans.shear(), share));
    }

    /** The near face grows by the same ratio in equal steps; a linear blend would open it all at the end. */
    private Matrix unhinging(double share) {
        if (camtrans.camera().projection() == Projection.PARALLEL) {
            return Matrix.IDENTITY;
        }
        double near = camtrans.depth().near() / camtrans.depth().far();
        return Matrix.IDENTITY.lerp(camtrans.m1(), (1 - StrictMath.pow(near, share)) / (1 - near));
    }
}
