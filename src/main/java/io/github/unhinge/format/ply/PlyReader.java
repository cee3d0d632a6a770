package io.github.unhinge.format.ply;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import java.io.IOException;
import java.util.regex.Pattern;

/** Reads PLY, as text or in either byte order: faces, strips and edges. A file of vertices alone is a point cloud. */
public final class PlyReader implements ModelReader {
    private static final Pattern START = Pattern.compile("\\s*+ply[ \\t]*+[\\r\\n]");

    @Override
    public boolean recognises(ModelInput source) {
        return START.matcher(source.headText()).lookingAt();
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        PlyParser.parse(source, result);
    }
}
