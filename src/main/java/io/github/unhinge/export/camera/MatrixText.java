package io.github.unhinge.export.camera;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.OpenCvCamera;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.NumberText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A camera's matrices as text for the clipboard. What is written is Python, with matrices as lists of rows. */
public final class MatrixText {
    private static final Pattern LABEL =
            Pattern.compile("(?i)\\b(k|camera_?matrix|mtx|r|rvec|rotation|t|tvec|translation|size)\"?\\s*[:=]");

    /** Digits within a word, as in {@code float64}, are not a number. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.])[-+−]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

    /** What OpenCV's YAML files have before a matrix's cells. */
    private static final Pattern YAML_HEAD = Pattern.compile("(?s)^.*?\\bdata\\s*:");

    private MatrixText() {}

    /** K, R, t and the size. A parallel camera is refused. */
    public static String openCv(Camtrans camtrans) {
        OpenCvCamera camera = OpenCvCamera.of(camtrans.camera(), camtrans.viewport())
                .orElseThrow(() -> new RefusedException("OpenCV has no parallel camera"));
        return rows("K", camera.k().stream().map(MatrixText::cells))
                + rows("R", camera.r().stream().map(MatrixText::cells))
                + "t = " + list(cells(camera.t())) + "\n"
                + "size = " + list(camera.size().width(), camera.size().height()) + "\n";
    }

    public static String openGl(Camtrans camtrans) {
        return "# Row by row, for column vectors. glUniformMatrix4fv takes these with transpose set.\n"
                + rows("view", Stream.of(camtrans.openGlView().rows()))
                + rows("projection", Stream.of(camtrans.openGlProjection().rows()));
    }

    /**
     * Reads K, R, t and the size, each after its name, as Python, NumPy, JSON and OpenCV's YAML print them. K may be just
     * fx, fy, cx and cy, and R a Rodrigues vector.
     *
     * @throws RefusedException with what is missing
     */
    public static OpenCvCamera parseOpenCv(String text, Viewport usualSize) {
        Map<Character, double[]> values = new HashMap<>();
        List<MatchResult> labels = LABEL.matcher(text).results().toList();
        for (int i = 0; i < labels.size(); i++) {
            String body = text.substring(
                    labels.get(i).end(),
                    i + 1 < labels.size() ? labels.get(i + 1).start() : text.length());
            char first = Character.toLowerCase(labels.get(i).group(1).charAt(0));
            values.putIfAbsent(first == 'c' || first == 'm' ? 'k' : first, numbersIn(body));
        }
        double[] k = require(values, 'k', "K", 4, 9);
        double[] r = require(values, 'r', "R", 3, 9);
        double[] t = require(values, 't', "t", 3, 3);
        double[] size = values.containsKey('s') ? require(values, 's', "size", 2, 2) : null;
        if (k.length == 9 && (k[1] != 0 || k[3] != 0 || k[6] != 0 || k[7] != 0 || k[8] != 1)) {
            throw new RefusedException("K must be [[fx, 0, cx], [0, fy, cy], [0, 0, 1]], with no skew");
        }
        double[] lens = k.length == 4 ? k : new double[] {k[0], k[4], k[2], k[5]};
        return new OpenCvCamera(
                lens[0],
                lens[1],
                lens[2],
                lens[3],
                r.length == 3 ? rodrigues(vector(r, 0)) : List.of(vector(r, 0), vector(r, 3), vector(r, 6)),
                vector(t, 0),
                size == null ? usualSize : new Viewport(size[0], size[1]));
    }

    /** The numbers up to the next name. */
    private static double[] numbersIn(String body) {
        String cells = YAML_HEAD
                        .matcher(body.stripLeading().startsWith("!!") ? body : "")
                        .find()
                ? YAML_HEAD.matcher(body).replaceFirst("")
                : body;
        return NUMBER.matcher(cells.split("[\\w\"]\\s*[:=]", 2)[0])
                .results()
                .mapToDouble(number -> NumberParser.parseTyped(number.group().replace('−', '-')))
                .toArray();
    }

    private static double[] require(Map<Character, double[]> values, char key, String name, int fewer, int more) {
        double[] found = values.get(key);
        if (found == null) {
            throw new RefusedException("there is no \"" + name + " =\"");
        }
        if (found.length != fewer && found.length != more) {
            throw new RefusedException(name + " has " + NumberText.count(found.length, "number") + ", and needs "
                    + (fewer == more ? "" : fewer + " or ") + more);
        }
        return found;
    }

    /** The rows of a rotation matrix are the coordinate axes under the inverse rotation. */
    private static List<Vec3> rodrigues(Vec3 turn) {
        AxisRotation inverse =
                new AxisRotation(turn.equals(Vec3.ZERO) ? Vec3.X : turn, -Math.toDegrees(turn.length()), Vec3.ZERO);
        return Stream.of(Vec3.X, Vec3.Y, Vec3.Z).map(inverse::turnDirection).toList();
    }

    private static Vec3 vector(double[] numbers, int from) {
        return new Vec3(numbers[from], numbers[from + 1], numbers[from + 2]);
    }

    private static double[] cells(Vec3 row) {
        return new double[] {row.x(), row.y(), row.z()};
    }

    private static String rows(String name, Stream<double[]> rows) {
        return rows.map(MatrixText::list)
                .collect(Collectors.joining(",\n" + " ".repeat(name.length() + 4), name + " = [", "]\n"));
    }

    private static String list(double... cells) {
        return DoubleStream.of(cells).mapToObj(NumberText::exact).collect(Collectors.joining(", ", "[", "]"));
    }
}
