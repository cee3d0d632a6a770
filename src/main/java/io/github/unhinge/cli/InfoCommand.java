package io.github.unhinge.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.model.Model;
import io.github.unhinge.model.Part;
import io.github.unhinge.model.Unit;
import io.github.unhinge.text.Figures;
import io.github.unhinge.text.Keywords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Prints a model's counts, bounds and parts.")
final class InfoCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The model or workspace.")
    private Path file = Path.of("");

    @Mixin
    private JsonOption jsonOption = new JsonOption();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws ModelException, IOException {
        Model model = modelOptions.read(file, terminal);
        if (jsonOption.isChosen()) {
            Json.write(terminal.out(), json -> writeJson(json, model));
        } else {
            writeRows(model);
        }
        return ExitCode.OK;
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
        terminal.row("Vertices", Figures.count(mesh.vertexCount()));
        terminal.row("Faces", Figures.count(mesh.faceCount()));
        terminal.row("Edges", Figures.count(mesh.edgeCount()));
        terminal.row("Min", Terminal.coordinates(mesh.bounds().min()));
        terminal.row("Max", Terminal.coordinates(mesh.bounds().max()));
        terminal.row("Size", Terminal.coordinates(mesh.bounds().size()));
        terminal.row("Unit", unit == null ? "not stated" : unit.symbol());
        terminal.row("Up", Keywords.of(model.up()));
        String label = "Parts";
        for (Part part : mesh.parts()) {
            terminal.row(label, part.name() + " (" + Figures.count(part.faces(), "face") + ")");
            label = "";
        }
    }
}
