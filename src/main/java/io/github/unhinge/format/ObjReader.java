package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Wavefront OBJ: polygons, lines and points, in objects and groups. A file of vertices alone is a point cloud. */
final class ObjReader {
    private static final Pattern VERTEX_LINE = Pattern.compile("(?m)^[ \\t]*+v[ \\t]++[-+.\\d]");

    /** Statements about looks, which a wireframe does not miss. */
    private static final Set<String> LOOKS = Set.of(
            "mtllib",
            "usemtl",
            "maplib",
            "usemap",
            "s",
            "mg",
            "lod",
            "bevel",
            "c_interp",
            "d_interp",
            "shadow_obj",
            "trace_obj",
            "vc");

    /** Statements that only describe a free-form curve or surface. */
    private static final Set<String> FREE_FORM = Set.of(
            "vp", "cstype", "deg", "bmat", "step", "curv2", "parm", "trim", "hole", "scrv", "sp", "end", "con", "ctech",
            "stech");

    private enum Kind {
        FACE,
        LINE,
        POINT
    }

    /** An element that uses a vertex which the file has not given yet. */
    private static final class Early {
        final Kind kind;
        final int[] indices;
        final String part;
        final long line;

        Early(Kind kind, int[] indices, String part, long line) {
            this.kind = kind;
            this.indices = indices;
            this.part = part;
            this.line = line;
        }
    }

    private final TextScanner text;
    private final ImportResult findings;
    private final MeshBuilder mesh;
    private final TextVertex.Advance toNextWord = this::nextWord;
    /** The mesh's vertex for each of the file's. */
    private final IntList vertices = new IntList();

    private final IntList indices = new IntList();
    private final IntList corners = new IntList();
    private final List<Early> early = new ArrayList<>();
    private boolean continued;

    /** Whether the scanner's word is the keyword of a statement that has yet to be read. */
    private boolean atNextStatement;

    private boolean sawElement;
    private String object = "";
    private String part = "";

    private ObjReader(TextScanner text, ImportResult findings) {
        this.text = text;
        this.findings = findings;
        this.mesh = findings.mesh();
    }

    static boolean recognises(Source source) {
        return VERTEX_LINE.matcher(source.headText()).find();
    }

    static void read(Source source, ImportResult findings) throws IOException {
        try (TextScanner text = new TextScanner(source.open(), true)) {
            ObjReader reader = new ObjReader(text, findings);
            while (reader.atNextStatement || text.nextLine()) {
                reader.readStatement();
            }
            reader.finish();
        }
    }

    private void readStatement() throws IOException {
        if (!atNextStatement && !nextWord()) {
            return;
        }
        atNextStatement = false;
        if (text.is("v")) {
            vertices.add(TextVertex.read(text, toNextWord, findings));
        } else if (text.is("f") || text.is("fo")) {
            readElement(Kind.FACE);
        } else if (text.is("l")) {
            readElement(Kind.LINE);
        } else if (text.is("p")) {
            readElement(Kind.POINT);
        } else if (text.is("o")) {
            object = readName();
            startPart(object);
        } else if (text.is("g")) {
            String group = readName();
            startPart(group.isEmpty() || group.equals("default") ? object : group);
        } else if (!text.is("vn") && !text.is("vt")) {
            skipStatement();
        }
        while (nextWord()) {
            // Colours and weights, which may run on to further lines.
        }
    }

    private void skipStatement() {
        String keyword = text.word().toLowerCase(Locale.ROOT);
        if (LOOKS.contains(keyword)) {
            // A path may end in a backslash, which continues nothing.
            text.rest();
        } else if (keyword.equals("curv") || keyword.equals("surf")) {
            sawElement = true;
            findings.skip(keyword.equals("curv") ? "free-form curve" : "free-form surface");
        } else if (!FREE_FORM.contains(keyword)) {
            findings.skip("unknown statement");
        }
    }

    private String readName() {
        return text.rest().replaceFirst("(^|\\s)#(\\s.*)?$", "").strip();
    }

    private void startPart(String name) {
        part = name;
        mesh.part(name);
    }

    private void readElement(Kind kind) throws IOException {
        sawElement = true;
        indices.clear();
        boolean isEarly = false;
        while (nextWord()) {
            long written = text.integer();
            long index = written < 0 ? vertices.size() + written : written - 1;
            if (index < 0 || index >= Integer.MAX_VALUE) {
                lose(
                        kind,
                        text.line(),
                        written == TextScanner.NOT_AN_INTEGER
                                ? text.quoted() + " is not a vertex number"
                                : outOfRange(written));
                return;
            }
            isEarly |= index >= vertices.size();
            indices.add((int) index);
        }
        if (isEarly) {
            early.add(new Early(kind, indices.toArray(), part, text.line()));
        } else {
            addElement(kind, text.line());
        }
    }

    private void addElement(Kind kind, long line) {
        corners.clear();
        for (int i = 0; i < indices.size(); i++) {
            int index = indices.get(i);
            if (index >= vertices.size()) {
                lose(kind, line, outOfRange(index + 1L));
                return;
            }

            corners.add(vertices.get(index));
        }
        if (corners.size() < (kind == Kind.FACE ? 3 : kind == Kind.LINE ? 2 : 1)) {
            lose(kind, line, "a " + Keywords.of(kind) + " has only " + NumberText.count(corners.size(), "vertex"));
            return;
        }
        switch (kind) {
            case FACE -> findings.addFace(corners);
            case LINE -> {
                for (int i = 1; i < corners.size(); i++) {
                    findings.addLine(corners.get(i - 1), corners.get(i));
                }
            }
            case POINT -> {
                for (int i = 0; i < corners.size(); i++) {
                    findings.addPoint(corners.get(i));
                }
            }
        }
    }

    private void finish() {
        for (Early element : early) {
            mesh.part(element.part);
            indices.clear();
            for (int index : element.indices) {
                indices.add(index);
            }
            addElement(element.kind, element.line);
        }
        for (int i = 0; !sawElement && i < vertices.size(); i++) {
            findings.addPoint(vertices.get(i));
        }
    }

    private String outOfRange(long written) {
        return "vertex " + written + " is out of range; the file has " + NumberText.count(vertices.size(), "vertex");
    }

    private void lose(Kind kind, long line, String cause) {
        findings.fault("line " + line, cause);
        findings.lose(1, Keywords.of(kind));
    }

    /**
     * The next word of the statement, which a backslash at the end of a line continues on the next. Across blank lines
     * only a number continues it.
     */
    private boolean nextWord() throws IOException {
        int breaks = 0;
        while (!atNextStatement) {
            if (text.nextWord()) {
                atNextStatement =
                        breaks > 1 && text.integer() == TextScanner.NOT_AN_INTEGER && Double.isNaN(text.number());
                continued = text.dropLast('\\');
                if (text.hasWord()) {
                    return !atNextStatement;
                }
                atNextStatement = false;
                breaks = 0;
            } else if (continued && text.nextLine()) {
                breaks++;
            } else {
                return false;
            }
        }
        return false;
    }
}
