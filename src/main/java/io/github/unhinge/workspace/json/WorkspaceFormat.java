package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.github.unhinge.camera.Vec3;

/** What the reader and the writer agree on. */
public final class WorkspaceFormat {
    /** The value of the {@code format} key. */
    public static final String NAME = "unhinge-workspace";

    /** The version that is written. Every earlier one is read too. */
    static final int VERSION = 3;

    static final ObjectMapper MAPPER = JsonMapper.builder()
            // People edit these files by hand.
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            // This writer gives the same shortest digits on every Java version, which Double.toString does not.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private WorkspaceFormat() {}

    static ArrayNode toJson(Vec3 vector) {
        return MAPPER.createArrayNode().add(vector.x()).add(vector.y()).add(vector.z());
    }
}
