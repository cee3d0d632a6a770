package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Geomview's OFF, as text. A face of two vertices is a line, and a file of vertices alone is a point cloud. */
final class OffReader {
    private static final Pattern COMMENT = Pattern.compile("#[^\\r\\n]*+");
    private static final Pattern START =
            Pattern.compile("(?:\\s++|" + COMMENT.pattern() + ")*+(?:\\d|" + OffHeader.KEYWORD.pattern() + ")");
    private static final Pattern WITH_KEYWORD =
            Pattern.compile("\\s*+" + OffHeader.KEYWORD.pattern() + "(\\s++\\d|[ \\t]++binary\\s)");
    private static final Pattern COUNTS_ALONE = Pattern.compile("(\\d{1,9})\\s++[1-9]\\d*+\\s++\\d++");
    private static final Pattern VERTEX = Pattern.compile("([-+.\\de]++\\s*+){3}");
    private static final Pattern FACE = Pattern.compile("[1-9]\\d*+(\\s++\\d++){3}.*");

    /** How many vertices of a face a line must hold before the face may go on in the next. */
    private static final int SHORTEST_WRAPPED = 8;

    private final TextScanner text;
    private final OffHeader header;
    private final boolean flows;
    private final ImportResult findings;
    private final String outOfRange;

    /** The mesh's vertex for each of the file's. */
    private final IntList vertices = new IntList();

    private final IntList corners = new IntList();
    private final double[] position = new double[3];

    private OffReader(TextScanner text, boolean flows, ImportResult findings) throws IOException {
        this.text = text;
        this.header = OffHeader.read(text);
        this.flows = flows;
        this.findings = findings;
        this.outOfRange =
                " is out of range; the file has " + NumberText.count(header.vertices(), "vertex") + ", numbered from 0";
    }

    static boolean recognises(Source source) {
        if (!START.matcher(source.headText()).lookingAt()) {
            return false;
        }
        String head = COMMENT.matcher(source.headText()).replaceAll("");
        if (WITH_KEYWORD.matcher(head).lookingAt()) {
            return !BinaryStlReader.recognises(source) || head.contains("off binary");
        }
        List<String> lines =
                head.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        Matcher counts = COUNTS_ALONE.matcher(lines.size() < 2 ? "" : lines.get(0));
        if (!counts.matches() || !VERTEX.matcher(lines.get(1)).matches()) {
            return false;
        }
        // A plain list of points has no faces, and no first line of integers above decimals.
        int firstFace = 1 + Integer.parseInt(counts.group(1));
        return firstFace < lines.size()
                ? FACE.matcher(lines.get(firstFace)).matches()
                : lines.get(1).contains(".");
    }

    static void read(Source source, ImportResult findings) throws IOException {
        boolean flows = OffLayout.flows(source);
        try (TextScanner text = new TextScanner(source.open(), true)) {
            new OffReader(text, flows, findings).readBody();
        }
    }

    private void readBody() throws IOException {
        for (int extra = 3; extra < header.dimensions(); extra++) {
            findings.skip("higher dimension");
        }
        if (!flows) {
            text.rest();
        }
        boolean isCloud = header.faces() == 0;
        for (long read = 0; read < header.vertices(); read++) {
            if (!text.nextWordOnAnyLine()) {
                cutOff(read, header.vertices(), "vertex");
                findings.lose(isCloud ? header.vertices() - read : header.faces(), isCloud ? "point" : "face");
                return;
            }
            if (isCloud) {
                findings.addPoint(readVertex());
            } else {
                vertices.add(readVertex());
            }
            skip(flows ? header.extras() : Integer.MAX_VALUE, flows);
        }
        for (long read = 0; read < header.faces(); read++) {
            if (!text.nextWordOnAnyLine()) {
                cutOff(read, header.faces(), "face");
                findings.lose(header.faces() - read, "face");
                return;
            }
            readFace();
            skip(Integer.MAX_VALUE, false);
        }
        if (text.nextWordOnAnyLine()) {
            findings.fault(text.place(), "the file holds more than its header counts");
        }
    }

    private int readVertex() throws IOException {
        double weight = 1;
        for (int i = 0; i < header.coordinates(); i++) {
            if (i > 0 && !nextWord(flows)) {
                return damaged("a vertex needs " + NumberText.count(header.coordinates(), "coordinate"));
            }
            double value = text.number();
            if (!MeshBuilder.accepts(value, 0, 0)) {

                return damaged(BadNumber.coordinate(text.quoted(), value));
            }
            if (i == header.dimensions()) {
                weight = value;
            } else if (i < position.length) {
                position[i] = value;
            }
        }
        double x = position[0] / weight;
        double y = position[1] / weight;
        double z = position[2] / weight;
        return MeshBuilder.accepts(x, y, z)
                ? findings.mesh().vertex(x, y, z)
                : damaged("the homogeneous coordinate " + text.quoted() + " puts the vertex at infinity");
    }

    private void readFace() throws IOException {
        double length = text.number();
        if (length < 0 || length != Math.rint(length)) {
            loseFace(text.quoted() + " is not a count of vertices");
            return;
        }
        corners.clear();
        while (corners.size() < length) {
            // A long face may be wrapped; a short one that lacks a vertex is damaged, and must not take the next's.
            if (!nextWord(flows || corners.size() >= SHORTEST_WRAPPED)) {
                loseFace("a face has only " + corners.size() + " of its " + NumberText.count((long) length, "vertex"));
                return;
            }
            double index = text.number();
            if (index != Math.rint(index)) {
                loseFace(text.quoted() + " is not a vertex number");
                return;
            }
            if (index < 0 || index >= vertices.size()) {
                loseFace("vertex " + (long) index + outOfRange);
                return;
            }
            corners.add(vertices.get((int) index));
        }
        switch (corners.size()) {
            case 0 -> findings.skip("empty face");
            case 1 -> findings.addPoint(corners.get(0));
            case 2 -> findings.addLine(corners.get(0), corners.get(1));
            default -> findings.addFace(corners);
        }
    }

    private boolean nextWord(boolean onAnyLine) throws IOException {
        return onAnyLine ? text.nextWordOnAnyLine() : text.nextWord();
    }

    private void skip(int words, boolean onAnyLine) throws IOException {
        int left = words;
        while (left > 0 && nextWord(onAnyLine)) {
            left--;
        }
    }

    private int damaged(String cause) {
        findings.fault(text.place(), cause);
        return ImportResult.DAMAGED;
    }

    private void loseFace(String cause) {
        findings.fault(text.place(), cause);
        findings.lose(1, "face");
    }

    private void cutOff(long read, long declared, String noun) {
        findings.fault(
                text.place(),
                "the file is cut off after " + NumberText.count(read) + " of its " + NumberText.count(declared, noun));
    }
}
