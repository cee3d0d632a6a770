package io.github.unhinge.format.stl;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.scan.TextScanner;
import io.github.unhinge.format.scan.TextVertex;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.text.NumberText;
import java.io.IOException;

/** Parses one text STL file. Each solid is a part. Normals are not read, so they may be anything. */
final class TextStlParser {
    /** Ends a solid's name in a file that has no line breaks. */
    private static final String FIRST_FACET = "facet normal";

    private final TextScanner text;
    private final ImportResult result;
    private final TextVertex.WordCursor toNextWord;
    private final TextVertex.VertexSink welded;
    private final IntList corners = new IntList();
    private boolean inFacet;
    private boolean inSolid;
    private boolean damaged;

    private TextStlParser(TextScanner text, ImportResult result) {
        this.text = text;
        this.result = result;
        this.toNextWord = text::nextWordOnAnyLine;
        this.welded = result.mesh()::weldedVertex;
    }

    static void parse(ModelInput source, ImportResult result) throws IOException {
        try (TextScanner text = new TextScanner(source.open(), false)) {
            TextStlParser reader = new TextStlParser(text, result);
            while (text.nextWordOnAnyLine()) {
                reader.readKeyword();
            }
            reader.finish();
        }
    }

    private void readKeyword() throws IOException {
        if (text.is("vertex")) {
            int vertex = TextVertex.read(text, toNextWord, welded, result);
            inFacet = true;
            damaged |= vertex == ImportResult.DAMAGED;
            corners.add(vertex);
        } else if (text.is("facet")) {
            endFacet();
            inFacet = true;
        } else if (text.is("endloop") || text.is("endfacet")) {
            endFacet();
        } else if (text.is("solid")) {
            endFacet();
            inSolid = true;
            result.groups().startObject(text.restBefore(FIRST_FACET));
        } else if (text.is("endsolid")) {
            endSolid();
        } else if (text.is("end") && text.nextWord()) {
            // Some programs write "end loop", "end facet" and "end solid".
            if (text.is("solid")) {
                endSolid();
            } else {
                endFacet();
            }
        }
    }

    private void endSolid() {
        endFacet();
        inSolid = false;
        text.restBefore(FIRST_FACET);
    }

    private void endFacet() {
        if (!inFacet) {
            return;
        }
        if (corners.size() < 3 && !damaged) {
            result.lose("face", text.place(), "a facet has only " + NumberText.count(corners.size(), "vertex"));
        } else if (damaged) {
            result.lose(1, "face");
        } else {
            result.mesh().face(corners);
        }
        corners.clear();
        inFacet = false;
        damaged = false;
    }

    private void finish() {
        if (inFacet) {
            result.lose("face", text.place(), "the file is cut off inside a facet");
        } else if (inSolid) {
            result.fault(text.place(), "the file ends without \"endsolid\", so it may be cut off");
        }
    }
}
