package io.github.unhinge.cli;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.Sheet;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.Health;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.render.Marks;
import io.github.unhinge.render.Palette;
import io.github.unhinge.render.Scene;
import io.github.unhinge.render.Theme;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.Display;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.Renderer;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "render", description = "Writes a picture, a drawing or an animation of a model. Needs no display.")
final class RenderCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "The model or workspace.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write; its name ends in .png, .svg, .pdf or .gif.")
    private Path output = Path.of("");

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description =
                    "quad (all four, the default; on paper, a third-angle sheet), top, front, side or perspective.")
    private ViewChoice view = ViewChoice.QUAD;

    @Mixin
    private SizeOption size = new SizeOption();

    @Option(names = "--theme", paramLabel = "light|dark", description = "The colours. By default, light.")
    private Theme theme = Theme.LIGHT;

    @Option(names = "--bare", description = "The model alone, black on white, with no grid, labels or camera.")
    private boolean bare;

    @Option(names = "--defects", description = "Marks the defects that check finds.")
    private boolean defects;

    @Mixin
    private ExportOptions exportOptions = new ExportOptions();

    @Mixin
    private DisplayOptions displayOptions = new DisplayOptions();

    @Mixin
    private MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    @Mixin
    private SaveOption saveOption = new SaveOption();

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws ModelException, ScriptException, CommandException {
        FileType type = FileType.of(output)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(),
                        "the output " + Quote.of(output.toString()) + " must end in .png, .svg, .pdf or .gif"));
        displayOptions.check(spec);
        exportOptions.check(spec, type, terminal);
        List<String> unseen = view == ViewChoice.QUAD || type.isDrawing()
                ? List.of()
                : view == ViewChoice.PERSPECTIVE
                        ? List.of("--stage", "--handles", "--dimensions")
                        : List.of("--compare", "--wipe");
        unseen.stream()
                .filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .forEach(
                        option -> terminal.say("warning: " + option + " has no effect on --view " + Keywords.of(view)));
        // Else a display that is named but cannot be reached would stop the drawing.
        System.setProperty("java.awt.headless", "true");
        Rehearsal.start(Renderer.RASTER);
        Workspace workspace = moveOptions.open(modelOptions.open(file, terminal), size.viewport(), terminal);

        double scale = exportOptions.magnification(size.get());
        PaneLayout layout = PaneLayout.even(
                new Viewport(size.get().width() / scale, size.get().height() / scale), view.alone());
        Display saved = workspace.display();
        boolean conventional =
                type.isDrawing() && !spec.commandLine().getParseResult().hasMatchedOption("--style");
        Display display =
                displayOptions.applyTo(conventional ? saved.withStyling(Sheet.conventional(saved.styling())) : saved);
        workspace.setDisplay(displayOptions.applyTo(saved));
        saveOption.save(workspace);
        Scene scene = new Scene(
                workspace.model(),
                workspace.state(),
                display,
                layout,
                bare ? Palette.BARE : theme.palette(),
                scale,
                Marks.of(defects ? Health.of(workspace.model().mesh()).defects() : List.of()));
        exportOptions.write(scene, workspace, output, type);
        return ExitCode.OK;
    }
}
