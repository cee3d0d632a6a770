package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.regex.Pattern;

/** Text STL. Each solid is a part. Normals are not read, so they may be anything. */
final class TextStlReader {
    private static final Pattern START = Pattern.compile("\\A\\s*+solid|\\bfacet\\s++normal\\b");
    /** Where a solid's name ends in a file that has no line breaks. */
    private static final String FIRST_FACET = "facet normal";

    private final TextScanner text;
    private final ImportResult findings;
    private final TextVertex.Advance toNextWord;
    private final IntList corners = new IntList();
    private boolean inFacet;
    private boolean inSolid;
    private boolean damaged;

    private TextStlReader(TextScanner text, ImportResult findings) {
        this.text = text;
        this.findings = findings;
        this.toNextWord = text::nextWordOnAnyLine;
    }

    static boolean recognises(Source source) {
        String head = source.headText();
        // A plain search is far quicker than the pattern, and rules most files out.
        return (head.contains("solid") || head.contains("facet"))
                && source.isText()
                && START.matcher(head).find();
    }

    static void read(Source source, ImportResult findings) throws IOException {
        try (TextScanner text = new TextScanner(source.open(), false)) {
            TextStlReader reader = new TextStlReader(text, findings);
            while (text.nextWordOnAnyLine()) {
                reader.readKeyword();
            }
            reader.finish();
        }
    }

    private void readKeyword() throws IOException {
        if (text.is("vertex")) {
            int vertex = TextVertex.read(text, toNextWord, findings);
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
            findings.mesh().part(text.restBefore(FIRST_FACET));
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
            findings.fault(text.place(), "a facet has only " + NumberText.count(corners.size(), "vertex"));
            damaged = true;
        }
        if (damaged) {
            findings.lose(1, "face");
        } else {
            findings.mesh().face(corners);
        }
        corners.clear();
        inFacet = false;
        damaged = false;
    }

    private void finish() {
        if (inFacet) {
            findings.fault(text.place(), "the file is cut off inside a facet");
            findings.lose(1, "face");
        } else if (inSolid) {
            findings.fault(text.place(), "the file ends without \"endsolid\", so it may be cut off");
        }
    }
}
