package io.github.unhinge.cli.command;

import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.cli.option.MoveOptions;
import io.github.unhinge.cli.option.SaveOption;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.document.Unit;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.mesh.Conversion;
import io.github.unhinge.export.mesh.MeshFormat;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.style.Colouring;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "convert", description = "Writes the shown parts as STL, 3MF, GLB or OBJ.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class ConvertCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write; its name ends in .stl, .3mf, .glb or .obj.")
    private Path output;

    @Option(
            names = {"--colours", "--colors"},
            paramLabel = "file|parts|none",
            description = "The file's colours (the default), a distinct one for each part, or none.")
    private @Nullable Colouring colouring;

    @Option(
            names = "--upright",
            description = "Turns the model so that z is up in an STL or a 3MF, and y in an OBJ. A GLB always has y up.")
    private boolean upright;

    @Mixin
    private final MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, ScriptException, ExportException {
        MeshFormat format = MeshFormat.of(output)
                .orElseThrow(() -> new ParameterException(
                        commandLine(),
                        "the output " + Quote.of(FileNames.text(output)) + " must end in .stl, .3mf, .glb or .obj"));
        if (colouring != null && colouring.isDiagnostic()) {
            throw new ParameterException(commandLine(), "a converted model takes --colours file, parts or none");
        }
        Workspace workspace = input.withDisplayUnit(
                moveOptions.start(input.load(terminal()), SizeOption.DEFAULT, terminal()), terminal());
        SaveOption.checkOutput(output, List.copyOf(workspace.inputs()));
        Conversion conversion = new Conversion(
                workspace.inspector(),
                workspace.state(),
                Objects.requireNonNullElse(
                        colouring,
                        workspace
                                .display()
                                .renderOptions()
                                .get(RenderOptions.COLOURING)
                                .forExport()),
                workspace.display().renderOptions().get(RenderOptions.CREASE),
                format,
                input.displayUnit(),
                upright);
        Export export = new Export(output, Progress.UNWATCHED);
        export.model(conversion, workspace.inputs());
        export.warnings().forEach(this::warn);
        warnOfUnitAndAxis(conversion);
        return ExitCode.OK;
    }

    private void warnOfUnitAndAxis(Conversion conversion) {
        Unit unit = conversion.unit();
        Unit wanted = conversion.wantedUnit();
        if (unit != null && wanted != null && unit != wanted) {
            warn(conversion.format().title() + " cannot be in " + wanted.inSentence() + ", so it is in "
                    + unit.inSentence());
        } else if (wanted == null) {
            conversion
                    .unitCaveat()
                    .ifPresent(caveat -> warn(caveat
                            + (unit == null ? "; give it with --unit" : "; --display-unit mm gives millimetres")));
        }
        if (conversion.format() == MeshFormat.THREE_MF && conversion.liesOnItsSide()) {
            warn("the model has y up but a 3MF has z up; the coordinates are kept unless you give --upright");
        }
    }

    private void warn(String warning) {
        terminal().printMessage(FileNames.text(output) + ": warning: " + warning);
    }
}
