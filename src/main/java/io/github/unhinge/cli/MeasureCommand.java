package io.github.unhinge.cli;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "measure",
        description = "Prints the measurements and the section after the moves, and what lies at pixels.")
final class MeasureCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The model or workspace.")
    @SuppressWarnings("NullAway.Init")
    private Path file;

    @Option(
            names = "--pick",
            paramLabel = "PX,PY",
            description = "A pixel of the perspective picture to pick at. May be repeated.")
    private List<Pixel> pixels = new ArrayList<>();

    @Mixin
    private final SizeOption size = new SizeOption();

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private final MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private final ModelOptions modelOptions = new ModelOptions();

    @Override
    public Integer call() throws ModelException, ScriptException, IOException {
        Workspace workspace = moveOptions.start(modelOptions.load(file, terminal()), size.viewport(), terminal());
        Mesh mesh = workspace.model().mesh();
        Inspection inspection = workspace.state().inspection();
        VisibleGeometry visible = inspection.visibleGeometry(mesh);
        if (visible.section() != null && mesh.faceCount() == 0) {
            terminal().printMessage(FileNames.text(file) + ": the model has no faces, so a section has no outline");
        }
        Camtrans camtrans = Camtrans.of(
                workspace.state().camera(), size.viewport(), mesh.bounds().sphere());
        List<Optional<Pick>> picks = pixels.stream()
                .map(pixel -> new Picker(visible, camtrans, pixel).pick(edge -> true, true))
                .toList();
        if (json) {
            JsonPrinter.print(MeasureReport.of(inspection.measurements(), visible.section(), picks), terminal());
        } else {
            printRows(
                    inspection.measurements(),
                    visible.section(),
                    picks,
                    workspace.model().unit());
        }
        return ExitCode.OK;
    }

    private void printRows(
            List<Measurement> measurements,
            @Nullable Section section,
            List<Optional<Pick>> picks,
            @Nullable Unit unit) {
        for (Measurement measurement : measurements) {
            terminal()
                    .printRow(
                            Keywords.title(measurement.kind()),
                            (measurement.label(unit) + "  " + measurement.detail()).strip());
        }
        if (section != null) {
            terminal().printRow("Section", SectionOverlay.summary(section, unit));
        }
        for (Optional<Pick> pick : picks) {
            terminal()
                    .printRow(
                            pick.map(found -> Keywords.title(found.kind())).orElse("Nothing"),
                            pick.map(found -> Terminal.coordinates(found.point()) + "  " + found.part())
                                    .orElse(""));
        }
        if (measurements.isEmpty() && section == null && picks.isEmpty()) {
            terminal().printMessage("nothing is measured; try --do 'measure distance 0 0 0 1 1 1' or --do 'section z'");
        }
    }
}
