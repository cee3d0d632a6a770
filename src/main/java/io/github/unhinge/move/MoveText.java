package io.github.unhinge.move;

import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a move's text, with enough digits to replay it exactly. Each begins with its space, and a flag whose
 * value is null is left out.
 */
public final class MoveText {
    private MoveText() {}

    public static String numbers(double... numbers) {
        return DoubleStream.of(numbers)
                .mapToObj(number -> " " + NumberText.exact(number))
                .collect(Collectors.joining());
    }

    public static String vector(Vec3 vector) {
        return numbers(vector.x(), vector.y(), vector.z());
    }

    public static String quoted(List<String> names) {
        return names.stream()
                .map(name -> " \"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(Collectors.joining());
    }

    public static String flag(String flag, @Nullable Double number) {
        return number == null ? "" : " -" + flag + numbers(number);
    }

    public static String flag(String flag, @Nullable Vec3 vector) {
        return vector == null ? "" : " -" + flag + vector(vector);
    }

    public static String flag(String flag, @Nullable Enum<?> keyword) {
        return keyword == null ? "" : " -" + flag + " " + Keywords.of(keyword);
    }

    public static String flagUnlessZero(String flag, double number) {
        return number == 0 ? "" : flag(flag, number);
    }

    public static String shift(@Nullable Shift shift) {
        return shift == null ? "" : " -shift" + numbers(shift.x(), shift.y());
    }

    public static String size(Viewport size) {
        return " -size" + numbers(size.width(), size.height());
    }
}
