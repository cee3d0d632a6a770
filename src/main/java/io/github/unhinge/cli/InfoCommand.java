package io.github.unhinge.cli;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(name = "info", description = "Prints a model's counts, bounds and parts.")
final class InfoCommand extends Subcommand {
    record InfoReport(
            String format,
            int vertices,
            int faces,
            int edges,
            BoundsReport bounds,
            @Nullable String unit,
            String up,
            List<PartReport> parts,
            List<String> warnings) {
        static InfoReport of(Model model) {
            Mesh mesh = model.mesh();
            return new InfoReport(
                    model.format(),
                    mesh.vertexCount(),
                    mesh.faceCount(),
                    mesh.edgeCount(),
                    new BoundsReport(mesh.bounds().min(), mesh.bounds().max()),
                    model.unit() == null ? null : model.unit().symbol(),
                    Keywords.of(model.up()),
                    mesh.parts().stream()
                            .map(part -> new PartReport(part.name(), part.faces()))
                            .toList(),
                    model.warnings());
        }
    }

    record BoundsReport(Vec3 min, Vec3 max) {}

    record PartReport(String name, int faces) {}

    @Mixin
    private final JsonOption json = new JsonOption();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, IOException {
        InfoReport report = InfoReport.of(input.load(terminal()).model());
        json.printOrElse(report, terminal(), () -> printRows(report, terminal()));
        return ExitCode.OK;
    }

    private static void printRows(InfoReport report, Terminal terminal) {
        BoundsReport bounds = report.bounds();
        terminal.printRow("Format", report.format());
        terminal.printRow("Vertices", NumberText.count(report.vertices()));
        terminal.printRow("Faces", NumberText.count(report.faces()));
        terminal.printRow("Edges", NumberText.count(report.edges()));
        terminal.printRow("Min", Terminal.coordinates(bounds.min()));
        terminal.printRow("Max", Terminal.coordinates(bounds.max()));
        terminal.printRow("Size", Terminal.coordinates(bounds.max().minus(bounds.min())));
        terminal.printRow("Unit", Objects.requireNonNullElse(report.unit(), "not stated"));
        terminal.printRow("Up", report.up());
        String label = "Parts";
        for (PartReport part : report.parts()) {
            terminal.printRow(label, part.name() + " (" + NumberText.count(part.faces(), "face") + ")");
            label = "";
        }
    }
}
