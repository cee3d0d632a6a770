package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The groups from one code 0 up to the next: an entity, a table entry or a section mark. One instance is reused for
 * every record. A bad number becomes a fault only when it is read, so that a bad colour or width does no harm.
 */
final class DxfRecord {
    static final int X = 10;
    static final int FLAGS = 70;

    /** The code for z in files before Release 11, and still in LWPOLYLINE. */
    static final int ELEVATION = 38;

    /** The step from the code of a point's x to that of its y, and from y to z. */
    static final int NEXT_AXIS = 10;

    private static final int MAX_BAD_VALUES = 16;

    private record BadValue(int index, long line, String cause) {}

    private final ImportResult result;
    private final IntList codes = new IntList();
    private final List<BadValue> badValues = new ArrayList<>();
    private double[] values = new double[32];
    private DxfType type = DxfType.OTHER;
    private long line;
    private String name = "";
    private String layer = "";
    private String handle = "";
    private String owner = "";
    private boolean intact;

    DxfRecord(ImportResult result) {
        this.result = result;
    }

    void start(DxfType newType, long firstLine) {
        type = newType;
        line = firstLine;
        name = "";
        layer = "";
        handle = "";
        owner = "";
        intact = true;
        codes.clear();
        badValues.clear();
    }

    void add(int code, double value) {
        if (size() == values.length) {
            values = Arrays.copyOf(values, IntList.grown(size()));
        }
        values[size()] = value;
        codes.add(code);
    }

    void addBad(int code, long valueLine, String cause) {
        if (badValues.size() < MAX_BAD_VALUES) {
            badValues.add(new BadValue(size(), valueLine, cause));
        }
        add(code, Double.NaN);
    }

    /** Keeps the first name, since the whole header is one record and its variables hold further names. */
    void setName(String written) {
        name = name.isEmpty() ? written : name;
    }

    void setLayer(String written) {
        layer = written;
    }

    void setHandle(String written) {
        handle = written.toUpperCase(Locale.ROOT);
    }

    /** Keeps the last owner handle, since the earlier ones belong to reactors. */
    void setOwner(String written) {
        owner = written.toUpperCase(Locale.ROOT);
    }

    String handle() {
        return handle;
    }

    String owner() {
        return owner;
    }

    /**
     * A range of the groups as a new record of another type, with their codes mapped. Its faults do not affect this
     * record.
     */
    DxfRecord slice(DxfType as, int from, int to, IntUnaryOperator recoding) {
        DxfRecord part = new DxfRecord(result);
        part.start(as, line);
        for (int i = from; i < to; i++) {
            part.add(recoding.applyAsInt(code(i)), values[i]);
        }
        return part;
    }

    /** Splits the record at each {@code startCode}. The last piece ends at the next {@code endCode}. */
    List<DxfRecord> split(int startCode, int endCode) {
        int[] starts =
                IntStream.range(0, size()).filter(i -> code(i) == startCode).toArray();
        int end = IntStream.range(starts.length == 0 ? 0 : starts[starts.length - 1], size())
                .filter(i -> code(i) == endCode)
                .findFirst()
                .orElse(size());
        return IntStream.range(0, starts.length)
                .mapToObj(i -> slice(type, starts[i], i + 1 < starts.length ? starts[i + 1] : end, code -> code))
                .toList();
    }

    DxfType type() {
        return type;
    }

    String name() {
        return name;
    }

    String layer() {
        return layer;
    }

    String place() {
        return "line " + line;
    }

    /** Whether no fault has been found in the record or in any value read from it so far. */
    boolean isIntact() {
        return intact;
    }

    void fault(String cause) {
        fault(line, cause);
    }

    /** Only a record's first fault is noted; the others mostly follow from it. */
    void fault(long atLine, String cause) {
        if (intact) {
            result.fault("line " + atLine, cause);
        }
        intact = false;
    }

    /** The number of numeric groups. */
    int size() {
        return codes.size();
    }

    int code(int index) {
        return codes.get(index);
    }

    /** Returns the number at an index, or records a fault and returns NaN. */
    double value(int index) {
        if (Double.isNaN(values[index])) {
            badValues.stream().filter(bad -> bad.index() == index).forEach(bad -> fault(bad.line(), bad.cause()));
            fault("the " + type.noun() + " has a number that is not finite");
        }
        return values[index];
    }

    boolean has(int code) {
        return indexOf(code) >= 0;
    }

    double number(int code, double ifAbsent) {
        int index = indexOf(code);
        return index < 0 ? ifAbsent : value(index);
    }

    /** Returns a required number, or records a fault and returns NaN. */
    double number(int code) {
        int index = indexOf(code);
        if (index < 0) {
            fault("the " + type.noun() + " has no group " + code);
            return Double.NaN;
        }
        return value(index);
    }

    /** Returns a count or a set of flags, or 0 if it is absent. */
    int integer(int code) {
        return (int) number(code, 0);
    }

    /** Returns an inessential number, or 0 without a fault if it is absent or bad. */
    double numberOrZero(int code) {
        int index = indexOf(code);
        return index < 0 || Double.isNaN(values[index]) ? 0 : values[index];
    }

    /** The point whose x has this code. Only its z may be left out. */
    Vec3 point(int xCode) {
        return new Vec3(number(xCode), number(xCode + NEXT_AXIS), z(xCode));
    }

    /** The point whose x has this code, with 0 for whatever is left out. */
    Vec3 pointOrOrigin(int xCode) {
        return new Vec3(number(xCode, 0), number(xCode + NEXT_AXIS, 0), z(xCode));
    }

    /** The direction whose x has this code; zero if it is absent or bad. */
    Vec3 direction(int xCode) {
        return new Vec3(numberOrZero(xCode), numberOrZero(xCode + NEXT_AXIS), numberOrZero(xCode + 2 * NEXT_AXIS));
    }

    double z(int xCode) {
        int index = indexOf(xCode + 2 * NEXT_AXIS);
        return index < 0 ? number(ELEVATION, 0) : value(index);
    }

    /** Every number that has this code. */
    double[] numbers(int code) {
        return IntStream.range(0, size())
                .filter(i -> code(i) == code)
                .mapToDouble(this::value)
                .toArray();
    }

    /** Every point whose x has this code. A damaged one keeps its place in the list. */
    PointList points(int xCode) {
        PointList points = new PointList();
        for (int i = 0; i < size(); i++) {
            if (code(i) == xCode) {
                double x = value(i);
                double y = following(i, xCode + NEXT_AXIS, Double.NaN);
                if (Double.isNaN(y)) {
                    fault("a point of the " + type.noun() + " has no group " + (xCode + NEXT_AXIS));
                }
                points.add(x, y, following(i, xCode + 2 * NEXT_AXIS, 0));
            }
        }
        return points;
    }

    /** The next number with a given code after an index, searching only until the code at that index repeats. */
    double following(int index, int code, double ifAbsent) {
        for (int i = index + 1; i < size() && code(i) != code(index); i++) {
            if (code(i) == code) {
                return value(i);
            }
        }
        return ifAbsent;
    }

    /** As {@link #following}, for an inessential number: 0 without a fault if it is absent or bad. */
    double followingOrZero(int index, int code) {
        for (int i = index + 1; i < size() && code(i) != code(index); i++) {
            if (code(i) == code && !Double.isNaN(values[i])) {
                return values[i];
            }
        }
        return 0;
    }

    /** The index of the first number with this code, or −1. */
    int indexOf(int code) {
        for (int i = 0; i < size(); i++) {
            if (code(i) == code) {
                return i;
            }
        }
        return -1;
    }
}
