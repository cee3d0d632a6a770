package io.github.unhinge.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Part;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.nio.file.Path;

final class InfoCommand extends Command {

    private final Argument<Path> file = usage.file();
    private final JsonOption jsonOption = new JsonOption(usage);
    private final ModelOptions modelOptions = new ModelOptions(usage);

    InfoCommand(Terminal terminal) {
        super(terminal, "info", "Prints a model's counts, bounds and parts.");
    }

    @Override
    int run() throws ModelException, IOException {
        Model model = modelOptions.read(file.get(), terminal);
        if (jsonOption.isChosen()) {
            Json.write(terminal.out(), json -> writeJson(json, model));
        } else {
            writeRows(model);
        }
        return OK;
    }

    private static void writeJson(JsonGenerator json, Model model) throws IOException {
        Mesh mesh = model.mesh();
        Unit unit = model.unit();
        json.writeStringField("format", model.format());
        json.writeNumberField("vertices", mesh.vertexCount());
        json.writeNumberField("faces", mesh.faceCount());
        json.writeNumberField("edges", mesh.edgeCount());
        json.writeObjectFieldStart("bounds");
        Json.vector(json, "min", mesh.bounds().min());
        Json.vector(json, "max", mesh.bounds().max());
        json.writeEndObject();
        json.writeStringField("unit", unit == null ? null : unit.symbol());
        json.writeStringField("up", Keywords.of(model.up()));
        json.writeArrayFieldStart("parts");
        for (Part part : mesh.parts()) {
            json.writeStartObject();
            json.writeStringField("name", part.name());
            json.writeNumberField("faces", part.faces());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("warnings");
        for (String warning : model.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private void writeRows(Model model) {
        Mesh mesh = model.mesh();
        Unit unit = model.unit();
        terminal.row("Format", model.format());
        terminal.row("Vertices", NumberText.count(mesh.vertexCount()));
        terminal.row("Faces", NumberText.count(mesh.faceCount()));
        terminal.row("Edges", NumberText.count(mesh.edgeCount()));
        terminal.row("Min", Terminal.coordinates(mesh.bounds().min()));
        terminal.row("Max", Terminal.coordinates(mesh.bounds().max()));
        terminal.row("Size", Terminal.coordinates(mesh.bounds().size()));
        terminal.row("Unit", unit == null ? "not stated" : unit.symbol());
        terminal.row("Up", Keywords.of(model.up()));
        String label = "Parts";
        for (Part part : mesh.parts()) {
            terminal.row(label, part.name() + " (" + NumberText.count(part.faces(), "face") + ")");
            label = "";
        }
    }
}
