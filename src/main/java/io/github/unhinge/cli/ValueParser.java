package io.github.unhinge.cli;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.drawing.DrawingScale;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.Quote;
import java.nio.file.Path;

/** Reads the text of an argument as a value of one type. */
final class ValueParser {
    private ValueParser() {}

    /** Throws a {@link RefusedException} that says what is wrong with the text. */
    static <T> T parse(Class<T> type, String text) {
        return type.cast(valueOf(type, text));
    }

    private static Object valueOf(Class<?> type, String text) {
        if (type.isEnum()) {
            return Keywords.parse(type, text);
        } else if (type == Path.class) {
            return RawArguments.path(text);
        } else if (type == Double.class) {
            return NumberParser.parseTyped(text);
        } else if (type == Boolean.class) {
            return truth(text);
        } else if (type == Integer.class) {
            return whole(text);
        } else if (type == Vec3.class) {
            return point(text);
        } else if (type == Pixel.class) {
            return pixel(text);
        } else if (type == PictureSize.class) {
            return PictureSize.parse(text);
        } else if (type == DrawingScale.class) {
            return DrawingScale.parse(text);
        } else if (type == DisplayOptions.PaneStyle.class) {
            return DisplayOptions.PaneStyle.parse(text);
        } else if (type == SaveOption.WorkspaceName.class) {
            return new SaveOption.WorkspaceName(RawArguments.path(text));
        }
        return text;
    }

    private static boolean truth(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new RefusedException(Quote.of(text) + " is not true or false");
        }
        return Boolean.parseBoolean(text);
    }

    private static int whole(String text) {
        double number = NumberParser.parseTyped(text);
        if (number != Math.rint(number)) {
            throw new RefusedException(Quote.of(text) + " is not a whole number");
        }
        return (int) number;
    }

    private static Vec3 point(String text) {
        String[] xyz = text.split(",", -1);
        if (xyz.length != 3) {
            throw new RefusedException(Quote.of(text) + " is not a point such as 1,2,3");
        }
        Vec3 point = new Vec3(
                NumberParser.parseTyped(xyz[0]), NumberParser.parseTyped(xyz[1]), NumberParser.parseTyped(xyz[2]));
        if (!MeshBuilder.accepts(point.x(), point.y(), point.z())) {
            throw new RefusedException(Quote.of(text) + " is beyond the limit of ±1e100");
        }
        return point;
    }

    private static Pixel pixel(String text) {
        String[] xy = text.split(",", -1);
        if (xy.length != 2) {
            throw new RefusedException(Quote.of(text) + " is not a pixel such as 480,270");
        }
        return new Pixel(NumberParser.parseTyped(xy[0]), NumberParser.parseTyped(xy[1]));
    }
}
