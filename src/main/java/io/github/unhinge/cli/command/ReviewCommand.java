package io.github.unhinge.cli.command;

import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.cli.option.MoveOptions;
import io.github.unhinge.cli.option.SaveOption;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.style.Style;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "review", description = "Writes the notes as one PDF, each with its picture and its whole text.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class ReviewCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.pdf",
            required = true,
            description = "The file to write.")
    private Path output;

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            description = "wire, hidden, outline or shaded. By default, the workspace's.")
    private @Nullable Style style;

    @Option(
            names = "--paper",
            paramLabel = "a4|a3|letter",
            description = "The paper size. By default, the" + " workspace's, or a4.")
    private @Nullable Paper paper;

    @Mixin
    private final MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException, ScriptException, ExportException {
        // Otherwise a display that is named but cannot be reached would stop the drawing.
        System.setProperty("java.awt.headless", "true");
        if (!FileType.of(output).equals(Optional.of(FileType.PDF))) {
            throw new ParameterException(
                    commandLine(), "the output " + Quote.of(FileNames.text(output)) + " must end in .pdf");
        }
        Workspace workspace = input.withDisplayUnit(
                moveOptions.start(input.load(terminal()), SizeOption.DEFAULT, terminal()), terminal());
        SaveOption.checkOutput(output, List.copyOf(workspace.inputs()));

        DisplaySettings display =
                paper == null ? workspace.display() : workspace.display().with(SheetSettings.PAPER, paper);
        Export export = new Export(output, Progress.UNWATCHED);
        export.review(new Scene(
                workspace.inspector(),
                workspace.state(),
                style == null
                        ? display
                        : display.withRenderOptions(display.renderOptions().withStyle(null, style)),
                PaneLayout.even(SizeOption.DEFAULT, null),
                Theme.LIGHT.palette()));
        export.warnings().forEach(warning -> terminal().printMessage(FileNames.text(output) + ": warning: " + warning));
        return ExitCode.OK;
    }
}
