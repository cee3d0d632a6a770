package io.github.unhinge.format;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The groups from one code 0 up to the next: an entity, a table entry or a mark of structure. One is filled again and
 * again. A bad number is a fault only once it is asked for, so that a bad colour or width costs nothing.
 */
final class DxfRecord {
    static final int X = 10;
    static final int FLAGS = 70;

    /** Where writers before Release 11 give z, and LWPOLYLINE still does. */
    static final int ELEVATION = 38;

    /** From the code of a point's x to that of its y, and on to its z. */
    static final int NEXT_AXIS = 10;

    private static final int MOST_FLAWS = 16;

    private record Flaw(int index, long line, String cause) {}

    private final ImportResult findings;
    private final IntList codes = new IntList();
    private final List<Flaw> flaws = new ArrayList<>();
    private double[] values = new double[32];
    private DxfType type = DxfType.OTHER;
    private long line;
    private String name = "";
    private String layer = "";
    private boolean sound;

    DxfRecord(ImportResult findings) {
        this.findings = findings;
    }

    void start(DxfType newType, long firstLine) {
        type = newType;
        line = firstLine;
        name = "";
        layer = "";
        sound = true;
        codes.clear();
        flaws.clear();
    }

    void add(int code, double value) {
        if (size() == values.length) {
            values = Arrays.copyOf(values, IntList.grown(size()));
        }
        values[size()] = value;
        codes.add(code);
    }

    void addBad(int code, long valueLine, String cause) {
        if (flaws.size() < MOST_FLAWS) {
            flaws.add(new Flaw(size(), valueLine, cause));
        }
        add(code, Double.NaN);
    }

    /** The first name counts: the header is one record, and its variables hold further ones. */
    void setName(String written) {
        name = name.isEmpty() ? written : name;
    }

    void setLayer(String written) {
        layer = written;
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

    /** Whether the record, and all that has been asked of it so far, is free of faults. */
    boolean isSound() {
        return sound;
    }

    void fault(String cause) {
        fault(line, cause);
    }

    /** Only a record's first fault is noted; the others mostly follow from it. */
    void fault(long atLine, String cause) {
        if (sound) {
            findings.fault("line " + atLine, cause);
        }
        sound = false;
    }

    /** How many numbers there are. */
    int size() {
        return codes.size();
    }

    int code(int index) {
        return codes.get(index);
    }

    /** The number at an index, or NaN with the fault noted. */
    double value(int index) {
        if (Double.isNaN(values[index])) {
            flaws.stream().filter(flaw -> flaw.index() == index).forEach(flaw -> fault(flaw.line(), flaw.cause()));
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

    /** A number that must be there. */
    double number(int code) {
        int index = indexOf(code);
        if (index < 0) {
            fault("the " + type.noun() + " has no group " + code);
            return Double.NaN;
        }
        return value(index);
    }

    /** A count or a set of flags; 0 if absent. */
    int whole(int code) {
        return (int) number(code, 0);
    }

    /** A number that the record can do without: 0 if it is absent or bad. */
    double hint(int code) {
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
        return new Vec3(hint(xCode), hint(xCode + NEXT_AXIS), hint(xCode + 2 * NEXT_AXIS));
    }

    double z(int xCode) {
        int index = indexOf(xCode + 2 * NEXT_AXIS);
        return index < 0 ? number(ELEVATION, 0) : value(index);
    }

    /** Every number that has this code. */
    double[] numbers(int code) {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += code(i) == code ? 1 : 0;
        }
        double[] found = new double[count];
        for (int i = 0, next = 0; next < count; i++) {
            if (code(i) == code) {
                found[next++] = value(i);
            }
        }
        return found;
    }

    /** Every point whose x has this code. A damaged one keeps its place in the list. */
    DxfPoints points(int xCode) {
        DxfPoints points = new DxfPoints();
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

    /** The number with a code that comes after an index, and before the code at that index comes again. */
    double following(int index, int code, double ifAbsent) {
        for (int i = index + 1; i < size() && code(i) != code(index); i++) {
            if (code(i) == code) {
                return value(i);
            }
        }
        return ifAbsent;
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
