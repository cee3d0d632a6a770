package io.github.unhinge.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

final class CheckCommand extends Command {
    private static final int DEFECTIVE = 3;
    private static final int MOST_PRINTED = 20;
    private static final int MOST_IN_JSON = 1000;

    private final Argument<Path> file = usage.file();
    private final JsonOption jsonOption = new JsonOption(usage);
    private final ModelOptions modelOptions = new ModelOptions(usage);

    CheckCommand(Terminal terminal) {
        super(terminal, "check", "Prints a mesh's health. Exits with 3 if it has defects.");
    }

    @Override
    int run() throws ModelException, IOException {
        Model model = modelOptions.read(file.get(), terminal);
        if (model.mesh().faceCount() == 0) {
            terminal.say(FileNames.text(file.get()) + ": the model has no faces to check");
        }
        Health health = Health.of(model.mesh());
        if (jsonOption.isChosen()) {
            Json.write(terminal.out(), json -> writeJson(json, health));
        } else {
            writeRows(model, health);
        }
        return health.defects().isEmpty() ? OK : DEFECTIVE;
    }

    private static void writeJson(JsonGenerator json, Health health) throws IOException {
        json.writeBooleanField("watertight", health.watertight());
        json.writeNumberField("shells", health.shells());
        json.writeNumberField("boundaryEdges", health.boundaryEdges());
        json.writeNumberField("holes", health.holes());
        json.writeNumberField("nonManifoldEdges", health.nonManifoldEdges());
        json.writeNumberField("flippedEdges", health.flippedEdges());
        json.writeNumberField("degenerateFaces", health.degenerateFaces());
        json.writeNumberField("duplicateFaces", health.duplicateFaces());
        json.writeNumberField("area", health.area());
        json.writeObjectField("volume", health.volume());
        json.writeArrayFieldStart("defects");
        for (Defect defect : first(MOST_IN_JSON, health)) {
            json.writeStartObject();
            json.writeStringField("kind", Keywords.of(defect.kind()));
            json.writeNumberField("edges", defect.edgeCount());
            Json.vector(json, "min", defect.bounds().min());
            Json.vector(json, "max", defect.bounds().max());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeRows(Model model, Health health) {
        Map<String, String> rows = new LinkedHashMap<>(Map.of("Size", model.sizeLabel()));
        rows.putAll(health.rows(model.unit()));
        rows.forEach((label, value) -> terminal.row(label + " ".repeat(19 - label.length()), value));
        List<Defect> printed = first(MOST_PRINTED, health);
        if (!printed.isEmpty()) {
            terminal.out().println();
        }
        for (Defect defect : printed) {
            terminal.out()
                    .println(defect.label() + ", at "
                            + Terminal.coordinates(defect.bounds().sphere().centre()));
        }
        if (printed.size() < health.defects().size()) {
            terminal.out().println("and " + NumberText.count(health.defects().size() - printed.size(), "more defect"));
        }
    }

    private static List<Defect> first(int count, Health health) {
        return health.defects().subList(0, Math.min(count, health.defects().size()));
    }
}
