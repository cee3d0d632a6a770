package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** Formats the parts of a move's label. */
final class MoveLabels {
    private MoveLabels() {}

    static String angle(double degrees) {
        return NumberText.toStep(degrees, 0.1) + "°";
    }

    /** Rounds all three coordinates to one step, so that one which is zero but for rounding reads 0. */
    static String point(Vec3 point) {
        double step = Math.min(1, Math.max(point.maxAbs() / 100, Double.MIN_NORMAL));
        return NumberText.toStep(point.x(), step) + ", " + NumberText.toStep(point.y(), step) + ", "
                + NumberText.toStep(point.z(), step);
    }

    /** Describes a signed amount by its direction, such as "left 5°" for −5. It is empty for 0. */
    static String direction(double amount, String positive, String negative, DoubleFunction<String> format) {
        return amount == 0 ? "" : (amount > 0 ? positive : negative) + " " + format.apply(Math.abs(amount));
    }

    /** A verb and those of its details that are not empty. */
    static String join(String verb, String... details) {
        String list = Arrays.stream(details).filter(detail -> !detail.isEmpty()).collect(Collectors.joining(", "));
        return list.isEmpty() ? verb : verb + " " + list;
    }
}
