package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Unit;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.NamedViews;
import io.github.unhinge.move.Command;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Syntax;
import io.github.unhinge.text.Encodings;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.source.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON documents of one file, each of which adds to those before it. States are taken as they are written, and
 * no move is made again, so the model is not needed.
 */
public final class WorkspaceReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    /** A move that depends on a pane's size names it. */
    private static final Viewport ANY_SIZE = new Viewport(960, 540);

    /** How far a file could be read. */
    public enum Outcome {
        WHOLE,
        CUT_OFF,
        DAMAGED,
        OTHER_FORMAT
    }

    private final String text;
    private Outcome outcome = Outcome.WHOLE;
    private String fault = "";
    private int line = 1;
    private String subject = "";

    private @Nullable String modelFile;
    private @Nullable Sample sample;
    private @Nullable Unit unit;
    private DisplaySettings display = DisplaySettings.DEFAULT;
    private Map<String, ViewState> views = Map.of();
    private @Nullable History history;
    private List<Integer> redo = List.of();
    private int current;

    private WorkspaceReader(String text) {
        this.text = text;
    }

    public record Result(
            Outcome outcome, String fault, @Nullable StoredWorkspace workspace) {}

    public static Result readWorkspace(Path file) throws IOException {
        return read(file, false);
    }

    public static Result readJournal(Path file) throws IOException {
        return read(file, true);
    }

    private static Result read(Path file, boolean journal) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = Encodings.narrowed(in).readAllBytes();
        }
        WorkspaceReader reader = new WorkspaceReader(Encodings.decode(bytes, 0, bytes.length));
        if (reader.parse(reader::checkFormat, Outcome.OTHER_FORMAT)) {
            reader.parse(parser -> reader.readDocuments(parser, journal), Outcome.DAMAGED);
        }
        return new Result(reader.outcome, reader.fault, reader.contents().orElse(null));
    }
    /** What was read before any fault. To be called once. */
    Optional<StoredWorkspace> contents() {
        History read = history;
        if (read == null) {
            return Optional.empty();
        }
        views.forEach(read.views()::put);
        redo.forEach(id -> read.preferForRedo(read.entries().get(id)));
        read.goTo(read.entries().get(Math.min(current, read.entries().size() - 1)));
        return Optional.of(new StoredWorkspace(modelFile, sample, unit, display, read));
    }

    private interface Pass {
        void run(JsonParser parser) throws IOException;
    }

    private boolean parse(Pass pass, Outcome ifRefused) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                pass.run(parser);
            } catch (JsonProcessingException malformed) {
                JsonLocation at = parser.currentLocation();
                boolean cut = at.getCharOffset() >= text.length()
                        && text.stripLeading().startsWith("{");
                outcome = cut ? Outcome.CUT_OFF : Outcome.DAMAGED;
                fault = "line " + at.getLineNr() + ", column " + at.getColumnNr()
                        + (cut ? ": the file is cut off" : ": this is not valid JSON");
            } catch (RefusedException wrong) {
                outcome = ifRefused;
                fault = (ifRefused == Outcome.DAMAGED ? "line " + line + ": " + subject : "") + wrong.getMessage();
            }
        }
        return outcome == Outcome.WHOLE;
    }

    /** A pass of its own, so that a newer file is not called damaged, whatever the order of its keys. */
    private void checkFormat(JsonParser parser) throws IOException {
        Fields head = new Fields();
        if (parser.nextToken() == null) {
            throw new RefusedException("the file is empty");
        }
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        while (isObject && !(head.has("format") && head.has("version")) && parser.nextToken() == JsonToken.FIELD_NAME) {
            if (List.of("format", "version").contains(parser.currentName())) {
                head.readField(parser);
            } else {
                parser.nextToken();
                parser.skipChildren();
            }
        }
        if (!head.or("format", head::text, "").equals(WorkspaceWriter.FORMAT)) {
            throw new RefusedException(
                    "this is not a workspace: its \"format\" is not \"" + WorkspaceWriter.FORMAT + '"');
        }
        int version = head.count("version");
        if (version != WorkspaceWriter.VERSION) {
            throw new RefusedException("the workspace is of version " + version
                    + (version > WorkspaceWriter.VERSION ? ", from a newer Unhinge" : "") + "; this one reads version "
                    + WorkspaceWriter.VERSION);
        }
    }

    private void readDocuments(JsonParser parser, boolean journal) throws IOException {
        parser.nextToken();
        readDocument(parser, List.of("model", "current", "history"));
        while (parser.nextToken() != null) {
            mark(parser, "");
            if (!journal || parser.currentToken() != JsonToken.START_OBJECT) {
                throw new RefusedException("there is more text after the workspace's end");
            }
            readDocument(parser, List.of());
        }
    }

    private void readDocument(JsonParser parser, List<String> required) throws IOException {
        Fields fields = new Fields();
        Set<String> keys = new HashSet<>();
        int placeLine = line;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            mark(parser, "");
            if (!keys.add(key)) {
                throw new RefusedException(Quote.of(key) + " is given twice");
            }
            placeLine = key.equals("current") ? line : placeLine;
            switch (key) {
                case "history" -> readEach(parser, "history entry", this::readEntry);
                case "views" -> readViews(parser);
                default -> readSetting(parser, fields);
            }
        }
        mark(parser, "");
        for (String key : required) {
            if (!keys.contains(key)) {
                throw new RefusedException(Quote.of(key) + " is missing");
            }
        }
        line = placeLine;
        List<Integer> preferred = fields.or("redo", fields::counts, redo);
        preferred.forEach(id -> entry("redo", id));
        redo = preferred;
        current = entry("current", fields.count("current")).index();
    }

    private void readSetting(JsonParser parser, Fields fields) throws IOException {
        String key = parser.currentName();
        fields.readField(parser);
        if (key.equals("display")) {
            display = DisplayJson.read(fields.object(key));
        } else if (key.equals("model")) {
            Fields model = fields.object(key);
            modelFile = model.nullableOr("file", model::text, null);
            sample = model.nullableOr("sample", name -> model.keyword(name, Sample.class), null);
            unit = model.nullableOr("unit", name -> model.keyword(name, Unit.class), null);
        }
    }

    private void readViews(JsonParser parser) throws IOException {
        NamedViews checked = new NamedViews();
        Map<String, ViewState> read = new LinkedHashMap<>();
        readEach(parser, "view", fields -> {
            String name = fields.text("name");
            if (checked.has(name)) {
                throw new RefusedException("the name " + Quote.of(name) + " is given twice");
            }
            ViewState view = ViewJson.read(fields, null);
            checked.put(name, view);
            read.put(name, view);
        });
        views = read;
    }

    private void readEach(JsonParser parser, String noun, Consumer<Fields> reader) throws IOException {
        String key = parser.currentName();
        if (parser.nextToken() != JsonToken.START_ARRAY) {
            throw new RefusedException(Quote.of(key) + " must be a list");
        }
        String prefix = noun + ": ";
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            mark(parser, prefix);
            reader.accept(Fields.read(parser));
        }
    }

    private void readEntry(Fields fields) {
        int expected = history == null ? 0 : history.entries().size();
        if (fields.count("id") != expected) {
            throw new RefusedException("\"id\" must be " + expected + ", since entries count from 0 with no gap");
        }
        if (history == null) {
            history = new History(
                    ViewJson.read(fields, null).withInspection(InspectionJson.read(fields, Inspection.NONE)));
            return;
        }
        HistoryEntry parent = entry("parent", fields.count("parent"));
        List<Command> commands = Syntax.parse(fields.text("move"), ANY_SIZE);
        if (commands.size() != 1 || !(commands.get(0) instanceof Move move)) {
            throw new RefusedException("\"move\" must be one move");
        }
        Inspection inspection = InspectionJson.read(fields, parent.state().inspection());
        history.add(parent, move, ViewJson.read(fields, parent.state()).withInspection(inspection));
    }

    private HistoryEntry entry(String key, int id) {
        if (history == null || id >= history.entries().size()) {
            throw new RefusedException(Quote.of(key) + " names entry " + id + ", which the history does not have");
        }
        return history.entries().get(id);
    }

    private void mark(JsonParser parser, String prefix) {
        line = parser.currentTokenLocation().getLineNr();
        subject = prefix;
    }
}
