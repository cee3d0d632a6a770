package io.github.unhinge.cli.command;

import io.github.unhinge.cli.option.JsonOption;
import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.cli.report.InfoReport;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.document.Units;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(name = "info", description = "Prints a model's counts, bounds and parts.")
public final class InfoCommand extends Subcommand {
    /** A box that is turned has the rounding of all three coordinates in each side. */
    private static final int LEAST_BOX_DIGITS = 6;

    @Mixin
    private final JsonOption json = new JsonOption();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, IOException {
        Workspace workspace = input.open(terminal());
        InfoReport report = InfoReport.of(workspace.document());
        json.printOrElse(report, terminal(), () -> printRows(report, workspace, terminal()));
        return ExitCode.OK;
    }

    private static void printRows(InfoReport report, Workspace workspace, Terminal terminal) {
        Units units = workspace.units();
        Box bounds = new Box(report.bounds().min(), report.bounds().max());
        Units precise = units.withDigits(Terminal.POINT_DIGITS);
        terminal.printRow("Format", report.format());
        if (report.solids() != null && report.cadFaces() != null) {
            terminal.printRow(
                    "Solids",
                    NumberText.count(report.solids()) + ", with " + NumberText.count(report.cadFaces(), "CAD face"));
        }
        terminal.printRow("Vertices", NumberText.count(report.vertices()));
        terminal.printRow("Faces", NumberText.count(report.faces()));
        terminal.printRow("Edges", NumberText.count(report.edges()));
        terminal.printRow("Min", precise.columns(bounds.min()));
        terminal.printRow("Max", precise.columns(bounds.max()));
        terminal.printRow("Size", precise.columns(bounds.size()));
        terminal.printRow(
                "Unit",
                Objects.requireNonNullElse(report.unit(), "not stated")
                        + (units.shown() == units.model()
                                ? ""
                                : ", read above in "
                                        + Objects.requireNonNull(units.shown()).symbol()));
        workspace.document().authorsUnit().ifPresent(unit -> terminal.printRow("File's unit", unit.symbol()));
        terminal.printRow("Up", report.up());
        terminal.printRow("Minimum box", units.withDigits(LEAST_BOX_DIGITS).size(report.orientedSize()));
        if (report.annotations() != null) {
            terminal.printRow("PMI", workspace.assembly().pmi().summary() + "; \"unhinge pmi\" lists them");
        }
        String label = "Parts";
        for (InfoReport.PartReport part : report.parts()) {
            terminal.printRow(label, part.name() + " (" + NumberText.count(part.faces(), "face") + ")");
            label = "";
        }
    }
}
