package io.github.unhinge.format.stl;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import java.io.IOException;
import java.util.regex.Pattern;

/** Reads STL, as text or binary. */
public final class StlReader implements ModelReader {
    private static final Pattern TEXT_MARK = Pattern.compile("\\A\\s*+solid|\\bfacet\\s++normal\\b");

    @Override
    public boolean recognises(ModelInput source) {
        return BinaryStlParser.recognises(source)
                || (source.isText() && TEXT_MARK.matcher(source.headText()).find());
    }

    @Override
    public boolean isCertain(ModelInput source) {
        return BinaryStlParser.hasMatchingCount(source);
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        if (BinaryStlParser.recognises(source) || !source.isText()) {
            BinaryStlParser.parse(source, result);
        } else {
            TextStlParser.parse(source, result);
        }
    }
}
