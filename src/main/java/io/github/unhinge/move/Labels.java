package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** The pieces of a move's readable label. */
final class Labels {
    private Labels() {}

    static String angle(double degrees) {
        return NumberText.toStep(degrees, 0.1) + "°";
    }

    /** Rounded alike, so that a coordinate which is zero but for rounding reads 0. */
    static String point(Vec3 point) {
        double step = Math.min(1, Math.max(point.maxAbs() / 100, Double.MIN_NORMAL));
        return NumberText.toStep(point.x(), step) + ", " + NumberText.toStep(point.y(), step) + ", "
                + NumberText.toStep(point.z(), step);
    }

    /** Such as "left 5°" for −5, and nothing for 0. */
    static String way(double amount, String positive, String negative, DoubleFunction<String> format) {
        return amount == 0 ? "" : (amount > 0 ? positive : negative) + " " + format.apply(Math.abs(amount));
    }

    /** A verb and those of its details that are not empty. */
    static String join(String verb, String... details) {
        String list = Arrays.stream(details).filter(detail -> !detail.isEmpty()).collect(Collectors.joining(", "));
        return list.isEmpty() ? verb : verb + " " + list;
    }
}
