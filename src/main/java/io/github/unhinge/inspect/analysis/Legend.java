package io.github.unhinge.inspect.analysis;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The colours of a map, which run evenly through some {@link Rgb}s from one value to another.
 *
 * @param isLength whether the values are lengths; else they are degrees
 * @param probe the value at a point of the model, if it has one there. Any thread may ask
 */
public record Legend(
        String title,
        double low,
        double high,
        List<Integer> colours,
        boolean isLength,
        Function<Vec3, OptionalDouble> probe) {
    /** The colour of what needs no attention. */
    public static final int QUIET = Rgb.of(0xA9AFBA);

    public int colourOf(double value) {
        double place = Math.max(0, Math.min(1, (value - low) / (high - low))) * (colours.size() - 1);
        int below = Math.min(colours.size() - 2, (int) place);
        return Rgb.blend(colours.get(below), colours.get(below + 1), (int) (256 * (place - below)));
    }

    public String text(double value, Units units) {
        return isLength ? units.length(value) : NumberText.toStep(value, 1) + "°";
    }
}
