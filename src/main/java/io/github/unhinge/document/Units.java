package io.github.unhinge.document;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a document's lengths for people to read.
 *
 * @param model what one unit of the document is, if that is known
 * @param display the unit to convert to, which needs the model's; null to convert nothing
 */
public record Units(@Nullable Unit model, @Nullable Unit display) {
    public static final Units NONE = new Units(null, null);

    /** The unit that is written, if any. */
    public @Nullable Unit shown() {
        return model == null || display == null ? model : display;
    }

    /** A length of the model, in the {@link #shown} unit. */
    public double convert(double length) {
        return model == null || display == null ? length : length * (model.millimetres() / display.millimetres());
    }

    public Vec3 convert(Vec3 point) {
        return point.times(convert(1));
    }

    /** A length for a label, with its unit where one is known. */
    public String label(double length) {
        return NumberText.brief(convert(length)) + suffix("");
    }

    /** A measured length, area or volume (power 1, 2 or 3), to five digits. */
    public String measure(double value, int power) {
        return NumberText.rounded(value * Math.pow(convert(1), power), 5)
                + suffix(List.of("", "²", "³").get(power - 1));
    }

    /** The sides of a box, such as "80 × 50 × 12 mm". */
    public String size(Vec3 sides) {
        return NumberText.brief(convert(sides.x())) + " × " + NumberText.brief(convert(sides.y())) + " × "
                + label(sides.z());
    }

    private String suffix(String power) {
        Unit unit = shown();
        return unit == null ? "" : " " + unit.symbol() + power;
    }
}
