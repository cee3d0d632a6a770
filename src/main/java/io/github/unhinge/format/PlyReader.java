package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** PLY, as text or in either byte order: faces, strips and edges. A file of vertices alone is a point cloud. */
final class PlyReader {
    private static final Pattern START = Pattern.compile("\\s*+ply[ \\t]*+[\\r\\n]");
    private static final Pattern SHORT_NAME = Pattern.compile("\\w{1,20}");

    /** Stands for a bad vertex number; no file has so many vertices. */
    private static final int NO_VERTEX = Integer.MAX_VALUE;

    /** The restart of a strip, as an unsigned list holds it. */
    private static final double UNSIGNED_RESTART = 0xFFFF_FFFFp0;

    private final List<PlyTable> tables;
    private final PlyValues values;
    private final ImportResult findings;
    private final PlyShapes shapes;
    private final boolean isCloud;
    private final long vertexCount;
    private final String outOfRange;
    private final double[] position = new double[3];
    private final IntList indices = new IntList();
    private boolean isEmptyPoint;

    private PlyReader(PlyHeader header, PlyValues values, ImportResult findings) throws Refusal {
        this.tables = PlyTable.of(header);
        this.values = values;
        this.findings = findings;
        this.shapes = new PlyShapes(findings);
        this.isCloud = tables.stream().noneMatch(PlyTable::usesVertices);
        this.vertexCount = tables.stream()
                .filter(table -> table.kind() == PlyTable.Kind.VERTEX)
                .mapToLong(table -> table.element().count())
                .sum();
        this.outOfRange =
                " is out of range; the file has " + NumberText.count(vertexCount, "vertex") + ", numbered from 0";
    }

    static boolean recognises(Source source) {
        return START.matcher(source.headText()).lookingAt();
    }

    static void read(Source source, ImportResult findings) throws IOException {
        try (TextScanner text = new TextScanner(source.open(), true)) {
            PlyHeader header = PlyHeader.read(text);
            ByteOrder order = header.order();
            if (order == null) {
                new PlyReader(header, new PlyTextValues(text, PlyTextValues.flows(source)), findings).readTables();
                return;
            }
            try (InputStream in = source.open()) {
                new PlyReader(header, new PlyBinaryValues(in, order, header.lines()), findings).readTables();
            }
        }
    }

    private void readTables() throws IOException {
        boolean whole = true;
        for (PlyTable table : tables) {
            long read = whole ? readRows(table) : 0;
            long count = table.element().count();
            if (read < count) {
                whole = false;
                if (table.usesVertices() || (isCloud && table.kind() == PlyTable.Kind.VERTEX)) {
                    findings.lose(count - read, isCloud ? "point" : noun(table));
                }
            }
        }
        if (whole && values.hasMore()) {
            findings.fault(values.place(), "the file holds more than its header counts");
        }
        shapes.finish();
    }

    /** Returns how many rows the file holds. */
    private long readRows(PlyTable table) throws IOException {
        List<PlyHeader.Property> properties = table.element().properties();
        int[] roles = new int[properties.size()];
        Arrays.setAll(roles, table.columns()::indexOf);
        String noun = noun(table);
        boolean isLooks = table.element().name().equals("material");
        long row = 0;
        try {
            for (; row < table.element().count(); row++) {
                boolean sound = readRow(table, roles);
                if (table.kind() == PlyTable.Kind.VERTEX) {
                    addVertex(sound);
                } else if (table.usesVertices() && sound) {
                    shapes.add(table.kind(), indices);
                } else if (table.usesVertices()) {
                    findings.lose(1, noun);
                } else if (!isLooks) {
                    findings.skip(noun);
                }
            }
        } catch (EOFException cut) {
            findings.fault(
                    values.place(),
                    "the file is cut off after " + NumberText.count(row) + " of its "
                            + NumberText.count(table.element().count(), noun));
            if (table.kind() == PlyTable.Kind.STRIP) {
                // One row may hold the whole model, so what is gone cannot be counted.
                shapes.add(table.kind(), indices);
            }
        }
        return row;
    }

    /** {@code roles} has each property's place among the table's columns, or -1. False if the row is damaged. */
    private boolean readRow(PlyTable table, int[] roles) throws IOException {
        indices.clear();
        isEmptyPoint = false;
        values.nextRow();
        boolean sound = true;
        int needed = table.columns().size();
        for (int i = 0; i < roles.length; i++) {
            PlyHeader.Property property = table.element().properties().get(i);
            if (!(roles[i] < 0 ? values.skip(property) : readColumn(table.kind(), property, roles[i]))) {
                if (needed > 0) {
                    findings.fault(values.place(), "this " + noun(table) + " has too few values, or a bad list length");
                }
                return sound && needed == 0;
            }
            if (roles[i] >= 0) {
                needed--;
                sound &= table.kind() != PlyTable.Kind.VERTEX || checkCoordinate(position[roles[i]]);
            }
        }
        return sound;
    }

    /** False if the row does not hold all of the property. */
    private boolean readColumn(PlyTable.Kind kind, PlyHeader.Property property, int role) throws IOException {
        PlyType lengthType = property.lengthType();
        long left = lengthType == null ? 1 : values.nextLength(lengthType);
        for (; left > 0 && values.next(property.type(), kind == PlyTable.Kind.STRIP); left--) {
            if (kind == PlyTable.Kind.VERTEX) {
                position[role] = values.value();
            } else {
                indices.add(index(kind));
            }
        }
        return left == 0;
    }

    private int index(PlyTable.Kind kind) {
        double value = values.value();
        if (kind == PlyTable.Kind.STRIP && (value == -1 || value == UNSIGNED_RESTART)) {
            return PlyShapes.RESTART;
        }
        if (value != Math.rint(value)) {
            findings.fault(values.place(), values.shown() + " is not a vertex number");
        } else if (value < 0 || (long) value >= vertexCount) {
            findings.fault(values.place(), "vertex " + (long) value + outOfRange);
        } else {
            return (int) value;
        }
        return NO_VERTEX;
    }

    private boolean checkCoordinate(double value) {
        if (MeshBuilder.accepts(value, 0, 0)) {
            return true;
        }
        // A depth camera writes NaN for each pixel that saw nothing.
        isEmptyPoint = isCloud && values.isNaN();
        if (!isEmptyPoint) {

            findings.fault(values.place(), BadNumber.coordinate(values.shown(), value));
        }
        return false;
    }

    private void addVertex(boolean sound) {
        int vertex = sound ? findings.mesh().vertex(position[0], position[1], position[2]) : ImportResult.DAMAGED;
        if (!isCloud) {
            shapes.addVertex(vertex);
        } else if (isEmptyPoint) {
            findings.skip("empty point");
        } else {
            findings.addPoint(vertex);
        }
    }

    private static String noun(PlyTable table) {
        String name = table.element().name();
        return switch (table.kind()) {
            case VERTEX -> "vertex";
            case FACE -> "face";
            case STRIP -> "strip";
            case EDGE -> "line";
            case OTHER -> (SHORT_NAME.matcher(name).matches() ? name : "unknown") + " element";
        };
    }
}
