package io.github.unhinge.format.off;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.NumberChecks;
import io.github.unhinge.format.scan.TextScanner;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import java.io.IOException;

/** Parses the vertices and faces of one OFF file. */
final class OffParser {

    /** A face may continue on the next line only after at least this many vertices. */
    private static final int SHORTEST_WRAPPED = 8;

    private final TextScanner text;
    private final OffHeader header;
    private final boolean freeForm;
    private final ImportResult result;

    /** Maps the file's vertex numbers to the mesh's. */
    private final IntList vertices = new IntList();

    private final IntList corners = new IntList();
    private final double[] position = new double[3];

    private OffParser(TextScanner text, boolean freeForm, ImportResult result) throws IOException {
        this.text = text;
        this.header = OffHeader.read(text);
        this.freeForm = freeForm;
        this.result = result;
    }

    static void parse(ModelInput source, ImportResult result) throws IOException {
        boolean freeForm = OffLayout.isFreeForm(source);
        try (TextScanner text = new TextScanner(source.open(), true)) {
            new OffParser(text, freeForm, result).readBody();
        }
    }

    private void readBody() throws IOException {
        for (int extra = 3; extra < header.dimensions(); extra++) {
            result.skip("higher dimension");
        }
        if (!freeForm) {
            text.rest();
        }
        boolean isCloud = header.faces() == 0;
        for (long read = 0; read < header.vertices(); read++) {
            if (!text.nextWordOnAnyLine()) {
                result.cutOff(text.place(), read, header.vertices(), "vertex");
                result.lose(isCloud ? header.vertices() - read : header.faces(), isCloud ? "point" : "face");
                return;
            }
            if (isCloud) {
                result.addPoint(readVertex());
            } else {
                vertices.add(readVertex());
            }
            skip(freeForm ? header.extras() : Integer.MAX_VALUE, freeForm);
        }
        for (long read = 0; read < header.faces(); read++) {
            if (!text.nextWordOnAnyLine()) {
                result.cutOff(text.place(), read, header.faces(), "face");
                result.lose(header.faces() - read, "face");
                return;
            }
            readFace();
            skip(Integer.MAX_VALUE, false);
        }
        if (text.nextWordOnAnyLine()) {
            result.fault(text.place(), "the file holds more than its header counts");
        }
    }

    private int readVertex() throws IOException {
        double weight = 1;
        for (int i = 0; i < header.coordinates(); i++) {
            if (i > 0 && !nextWord(freeForm)) {
                return damaged("a vertex needs " + NumberText.count(header.coordinates(), "coordinate"));
            }
            double value = text.number();
            if (!MeshBuilder.accepts(value, 0, 0)) {

                return damaged(NumberChecks.coordinate(text.quoted(), value));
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
                ? result.mesh().vertex(x, y, z)
                : damaged("the homogeneous coordinate " + text.quoted() + " puts the vertex at infinity");
    }

    private void readFace() throws IOException {
        double length = text.number();
        if (length < 0 || length != Math.rint(length)) {
            result.lose("face", text.place(), text.quoted() + " is not a count of vertices");
            return;
        }
        if (length == 0) {
            result.skip("empty face");
            return;
        }
        corners.clear();
        while (corners.size() < length) {
            // A long face may be wrapped, but a short one that lacks a vertex is damaged and must not read into the
            // next face.
            if (!nextWord(freeForm || corners.size() >= SHORTEST_WRAPPED)) {
                String declared = NumberText.count((long) length, "vertex");
                result.lose("face", text.place(), "a face has only " + corners.size() + " of its " + declared);
                return;
            }
            double index = text.number();
            if (!NumberChecks.isIndex(index, vertices.size())) {
                result.lose("face", text.place(), NumberChecks.index(text.quoted(), index, vertices.size(), "file"));
                return;
            }
            corners.add(vertices.get((int) index));
        }
        result.addElement(corners);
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
        result.fault(text.place(), cause);
        return ImportResult.DAMAGED;
    }
}
