package io.github.unhinge.cli;

import io.github.unhinge.export.Png;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.Health;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.render.Marks;
import io.github.unhinge.render.Palette;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.Scene;
import io.github.unhinge.render.Theme;
import io.github.unhinge.text.FileNames;
import io.github.unhinge.text.IoCause;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "render", description = "Writes a picture of a model. Needs no display.")
final class RenderCommand implements Callable<Integer> {
    enum View {
        QUAD(null),
        TOP(Pane.TOP),
        FRONT(Pane.FRONT),
        SIDE(Pane.SIDE),
        PERSPECTIVE(Pane.PERSPECTIVE);

        private final @Nullable Pane alone;

        View(@Nullable Pane alone) {
            this.alone = alone;
        }
    }

    private final Terminal terminal;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "The model or workspace.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The picture to write; its name ends in .png.")
    private Path output = Path.of("");

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "quad (all four panes, the default), top, front, side or perspective.")
    private View view = View.QUAD;

    @Option(names = "--size", paramLabel = "WxH", description = "The whole picture's size. By default, 960x540.")
    private PictureSize size = PictureSize.DEFAULT;

    @Option(names = "--theme", paramLabel = "light|dark", description = "The colours. By default, light.")
    private Theme theme = Theme.LIGHT;

    @Option(names = "--bare", description = "The model alone, black on white, with no grid, labels or camera.")
    private boolean bare;

    @Option(names = "--defects", description = "Marks the defects that check finds.")
    private boolean defects;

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
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new ParameterException(
                    spec.commandLine(), "the output " + Quote.of(output.toString()) + " must end in .png");
        }
        displayOptions.check(spec);
        // Else a display that is named but cannot be reached would stop the drawing.
        System.setProperty("java.awt.headless", "true");
        Workspace workspace = moveOptions.open(modelOptions.open(file, terminal), size.viewport(), terminal);
        workspace.setDisplay(displayOptions.applyTo(workspace.display()));
        saveOption.save(workspace);
        PaneLayout layout = PaneLayout.even(size.viewport(), view.alone);
        Scene scene = new Scene(
                workspace.model(),
                workspace.state(),
                workspace.display(),
                layout,
                bare ? Palette.BARE : theme.palette(),
                1,
                Marks.of(defects ? Health.of(workspace.model().mesh()).defects() : List.of()));
        try {
            Png.write(Picture.of(scene), output);
        } catch (IOException failure) {
            throw new CommandException(FileNames.text(output) + ": cannot be written: " + IoCause.of(failure));
        } catch (OutOfMemoryError tooLarge) {
            throw new CommandException(
                    FileNames.text(output) + ": too little memory to draw it; give Java more with -Xmx");
        }
        return ExitCode.OK;
    }
}
