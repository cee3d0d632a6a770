package io.github.unhinge.format.off;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.format.stl.StlReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Geomview's OFF, as text. A face of two vertices is a line, and a file of vertices alone is a point cloud. */
public final class OffReader implements ModelReader {
    private static final Pattern COMMENT = Pattern.compile("#[^\\r\\n]*+");
    private static final Pattern START =
            Pattern.compile("(?:\\s++|" + COMMENT.pattern() + ")*+(?:\\d|" + OffHeader.KEYWORD.pattern() + ")");
    private static final Pattern WITH_KEYWORD =
            Pattern.compile("\\s*+" + OffHeader.KEYWORD.pattern() + "(\\s++\\d|[ \\t]++binary\\s)");
    private static final Pattern COUNTS_ALONE = Pattern.compile("(\\d{1,9})\\s++[1-9]\\d*+\\s++\\d++");
    private static final Pattern VERTEX = Pattern.compile("([-+.\\de]++\\s*+){3}");
    private static final Pattern FACE = Pattern.compile("[1-9]\\d*+(\\s++\\d++){3}.*");

    @Override
    public boolean recognises(ModelInput source) {
        if (!START.matcher(source.headText()).lookingAt()) {
            return false;
        }
        String head = COMMENT.matcher(source.headText()).replaceAll("");
        if (WITH_KEYWORD.matcher(head).lookingAt()) {
            // The header of a binary STL may begin with any text.
            return source.isText() || head.contains("off binary") || !new StlReader().recognises(source);
        }
        List<String> lines =
                head.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        Matcher counts = COUNTS_ALONE.matcher(lines.size() < 2 ? "" : lines.get(0));
        if (!counts.matches() || !VERTEX.matcher(lines.get(1)).matches()) {
            return false;
        }
        // Rules out a plain list of points, which has no faces, and no line of integers followed by decimals.
        int firstFace = 1 + Integer.parseInt(counts.group(1));
        return firstFace < lines.size()
                ? FACE.matcher(lines.get(firstFace)).matches()
                : lines.get(1).contains(".");
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        OffParser.parse(source, result);
    }
}
