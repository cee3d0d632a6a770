package io.github.unhinge.format.obj;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Reads Wavefront OBJ: polygons, lines and points, in objects and groups. A file of vertices alone is a point cloud.
 */
public final class ObjReader implements ModelReader {
    private static final Pattern VERTEX_LINE = Pattern.compile("(?m)^[ \\t]*+v[ \\t]++[-+.\\d]");

    @Override
    public boolean recognises(ModelInput source) {
        return VERTEX_LINE.matcher(source.headText()).find();
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        ObjParser.parse(source, result);
    }
}
