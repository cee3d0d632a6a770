package io.github.unhinge.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.text.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;

/** Parses the JSON of a glTF file, leaving out the bulky parts that a wireframe has no use for. */
final class GltfParser {
    private static final int DEEPEST = 200;
    private static final Set<String> UNUSED =
            Set.of("extras", "images", "materials", "samplers", "channels", "min", "max");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(DEEPEST)
                    .build())
            .build();

    private GltfParser() {}

    /** {@code prefix} goes before the line and column in a message. */
    static GltfJson parse(byte[] bytes, int from, int length, String prefix) throws IOException {
        try (JsonParser parser = FACTORY.createParser(narrowed(bytes, from, length))) {
            return readRoot(parser);
        } catch (JsonProcessingException perhapsNotUtf8) {
            byte[] narrow = narrowed(bytes, from, length).readAllBytes();
            return parseText(Encodings.decode(narrow, 0, narrow.length), prefix);
        }
    }

    private static InputStream narrowed(byte[] bytes, int from, int length) throws IOException {
        return Encodings.narrowed(new ByteArrayInputStream(bytes, from, length));
    }

    private static GltfJson parseText(String text, String prefix) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                return readRoot(parser);
            } catch (JsonProcessingException malformed) {
                JsonLocation at = parser.currentLocation();
                String cause = "this is not valid JSON";
                if (parser.getParsingContext().getNestingDepth() > DEEPEST) {
                    cause = "the nesting is deeper than the limit of " + DEEPEST + " levels";
                } else if (at.getCharOffset() >= text.length()
                        && text.stripLeading().startsWith("{")) {
                    cause = "the file is cut off inside its JSON";
                }
                throw new Refusal(prefix + "line " + at.getLineNr() + ", column " + at.getColumnNr(), cause);
            }
        }
    }

    private static GltfJson readRoot(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new Refusal("this is not a glTF model, which is a JSON object or a GLB");
        }
        return new GltfJson(readValue(parser), "");
    }

    /** An ObjectMapper would do this too, but takes longer to start than most models take to read. */
    private static JsonNode readValue(JsonParser parser) throws IOException {
        Source.stopIfCancelled();
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(parser);
            case START_ARRAY -> readArray(parser);
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private static JsonNode readObject(JsonParser parser) throws IOException {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            if (UNUSED.contains(key)) {
                parser.skipChildren();
            } else {
                object.set(key, readValue(parser));
            }
        }
        return object;
    }

    private static JsonNode readArray(JsonParser parser) throws IOException {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(readValue(parser));
        }
        return array;
    }
}
