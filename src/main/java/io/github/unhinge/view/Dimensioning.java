package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * Which dimensions are drawn unasked, and how all are written.
 *
 * @param overall whether the flat views show the model's overall sizes
 * @param holes whether they call out every hole
 * @param decimals as many as every length gets; null for five significant digits
 */
public record Dimensioning(
        boolean overall, boolean holes, @Nullable Integer decimals) {
    public static final Dimensioning NONE = new Dimensioning(false, false, null);
    public static final int MAX_DECIMALS = 6;

    public Dimensioning {
        if (decimals != null && (decimals < 0 || decimals > MAX_DECIMALS)) {
            throw new RefusedException("the precision must be from 0 to " + MAX_DECIMALS + " decimals");
        }
    }

    public Dimensioning withOverall(boolean on) {
        return new Dimensioning(on, holes, decimals);
    }

    public Dimensioning withHoles(boolean on) {
        return new Dimensioning(overall, on, decimals);
    }

    public Dimensioning withDecimals(@Nullable Integer count) {
        return new Dimensioning(overall, holes, count);
    }
}
