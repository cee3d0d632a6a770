package io.github.unhinge.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.render.overlay.SectionOverlay;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class MeasureCommand extends Command {

    private final Argument<Path> file = usage.file();
    private final Argument<Pixel> pixels =
            usage.repeated("--pick", "PX,PY", Pixel.class, "A pixel of the perspective picture to pick at.");
    private final SizeOption size = new SizeOption(usage);
    private final JsonOption jsonOption = new JsonOption(usage);
    private final MoveOptions moveOptions = new MoveOptions(usage);
    private final ModelOptions modelOptions = new ModelOptions(usage);

    MeasureCommand(Terminal terminal) {
        super(terminal, "measure", "Prints the measurements and the section after the moves, and what lies at pixels.");
    }

    @Override
    int run() throws ModelException, ScriptException, IOException {
        Workspace workspace = moveOptions.open(modelOptions.open(file.get(), terminal), size.viewport(), terminal);
        Mesh mesh = workspace.model().mesh();
        Inspection inspection = workspace.state().inspection();
        VisibleGeometry subject = inspection.visibleGeometry(mesh);
        if (subject.section() != null && mesh.faceCount() == 0) {
            terminal.say(FileNames.text(file.get()) + ": the model has no faces, so a section has no outline");
        }
        Camtrans camtrans = Camtrans.of(
                workspace.state().camera(), size.viewport(), mesh.bounds().sphere());
        List<Optional<Pick>> picks = pixels.all().stream()
                .map(pixel -> new Picker(subject, camtrans, pixel).pick(edge -> true, true))
                .toList();
        if (jsonOption.isChosen()) {
            Json.write(terminal.out(), json -> {
                writeMeasurements(json, inspection.measurements());
                writeSection(json, subject.section());
                writePicks(json, picks);
            });
        } else {
            writeRows(
                    inspection.measurements(),
                    subject.section(),
                    picks,
                    workspace.model().unit());
        }
        return OK;
    }

    private static void writeMeasurements(JsonGenerator json, List<Measurement> measurements) throws IOException {
        json.writeArrayFieldStart("measurements");
        for (Measurement measurement : measurements) {
            json.writeStartObject();
            json.writeStringField("kind", Keywords.of(measurement.kind()));
            json.writeNumberField("value", measurement.value());
            if (measurement.kind() == Measurement.Kind.DISTANCE) {
                Json.vector(json, "delta", measurement.delta());
            } else if (measurement.kind() == Measurement.Kind.CIRCLE) {
                Json.vector(json, "centre", measurement.centre());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeSection(JsonGenerator json, @Nullable Section section) throws IOException {
        if (section == null) {
            json.writeNullField("section");
            return;
        }
        json.writeObjectFieldStart("section");
        Json.vector(json, "point", section.plane().point());
        Json.vector(json, "normal", section.plane().normal());
        json.writeNumberField("length", section.length());
        json.writeNumberField("area", section.area());
        json.writeNumberField("closed", section.loops().size());
        json.writeNumberField("open", section.traces().size() - section.loops().size());
        json.writeEndObject();
    }

    private static void writePicks(JsonGenerator json, List<Optional<Pick>> picks) throws IOException {
        json.writeArrayFieldStart("picks");
        for (Optional<Pick> pick : picks) {
            if (pick.isEmpty()) {
                json.writeNull();
            } else {
                json.writeStartObject();
                json.writeStringField("kind", Keywords.of(pick.get().kind()));
                Json.vector(json, "point", pick.get().point());
                json.writeStringField("part", pick.get().part());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeRows(
            List<Measurement> measurements,
            @Nullable Section section,
            List<Optional<Pick>> picks,
            @Nullable Unit unit) {
        for (Measurement measurement : measurements) {
            terminal.row(
                    Keywords.title(measurement.kind()),
                    (measurement.label(unit) + "  " + measurement.detail()).strip());
        }
        if (section != null) {
            terminal.row("Section", SectionOverlay.summary(section, unit));
        }
        for (Optional<Pick> pick : picks) {
            terminal.row(
                    pick.map(found -> Keywords.title(found.kind())).orElse("Nothing"),
                    pick.map(found -> Terminal.coordinates(found.point()) + "  " + found.part())
                            .orElse(""));
        }
        if (measurements.isEmpty() && section == null && picks.isEmpty()) {
            terminal.say("nothing is measured; try --do 'measure distance 0 0 0 1 1 1' or --do 'section z'");
        }
    }
}
