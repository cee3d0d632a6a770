package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * Which dimensions are drawn automatically, and how all dimensions are formatted.
 *
 * @param overall whether the orthographic views show the model's overall sizes
 * @param holes whether they call out every hole
 * @param decimals the number of decimals in every length; null for five significant digits
 */
public record DimensionOptions(
        boolean overall, boolean holes, @Nullable Integer decimals) {
    public static final DimensionOptions NONE = new DimensionOptions(false, false, null);
    public static final int MAX_DECIMALS = 6;

    public DimensionOptions {
        if (decimals != null && (decimals < 0 || decimals > MAX_DECIMALS)) {
            throw new RefusedException("the precision must be from 0 to " + MAX_DECIMALS + " decimals");
        }
    }

    public DimensionOptions withOverall(boolean on) {
        return new DimensionOptions(on, holes, decimals);
    }

    public DimensionOptions withHoles(boolean on) {
        return new DimensionOptions(overall, on, decimals);
    }

    public DimensionOptions withDecimals(@Nullable Integer count) {
        return new DimensionOptions(overall, holes, count);
    }
}
