package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.text.NumberText;
import org.jspecify.annotations.Nullable;

/** Writes a move's text, with enough digits to replay it exactly. */
final class MoveText {
    private final StringBuilder text;

    MoveText(String word) {
        text = new StringBuilder(word);
    }

    MoveText word(String word) {
        text.append(' ').append(word);
        return this;
    }

    MoveText quoted(String any) {
        return word('"' + any.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }

    MoveText numbers(double... numbers) {
        for (double number : numbers) {
            word(NumberText.exact(number));
        }
        return this;
    }

    MoveText vector(Vec3 vector) {
        return numbers(vector.x(), vector.y(), vector.z());
    }

    MoveText flag(String flag, double... numbers) {
        return word("-" + flag).numbers(numbers);
    }

    /** Leaves the flag out for null. */
    MoveText flag(String flag, @Nullable Vec3 vector) {
        return vector == null ? this : flag(flag).vector(vector);
    }

    MoveText flagUnlessNull(String flag, @Nullable Double number) {
        return number == null ? this : flag(flag, number);
    }

    MoveText flagUnlessZero(String flag, double number) {
        return number == 0 ? this : flag(flag, number);
    }

    MoveText size(Viewport size) {
        return flag("size", size.width(), size.height());
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
