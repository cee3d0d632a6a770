package io.github.unhinge.cli;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.Animation;
import io.github.unhinge.export.Paper;
import io.github.unhinge.export.Scale;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.model.Unit;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.move.Syntax;
import io.github.unhinge.render.Theme;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Numbers;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.Renderer;
import io.github.unhinge.view.Style;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** The program's entry: exit 0 is success, 1 a file or move that was refused, 2 a wrong call. */
public final class Main {
    private static final int REFUSED = 1;

    private static final List<String> COMMANDS =
            List.of("info", "check", "measure", "camera", "render", "bench", "completion");

    private Main() {}

    public static void main(String[] args) {
        // Loading converters that no option needs, or JOML's unsafe memory access, would slow every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("joml.nounsafe", "true");

        System.exit(run(RawArguments.recover(args), Terminal.standard()));
    }

    /** Runs a call and returns its exit code. */
    static int run(String[] args, Terminal terminal) {
        int code = commandLine(args, terminal).execute(args);
        if (terminal.out().checkError() && code == ExitCode.OK) {
            terminal.say("the result could not be written to standard output");
            return REFUSED;
        }
        return code;
    }

    /** Setting a command up takes picocli a noticeable time, so a call that names one gets that one alone. */
    private static CommandLine commandLine(String[] args, Terminal terminal) {
        CommandLine line = new CommandLine(new WindowCommand(terminal));
        String first = args.length == 0 ? "" : args[0];
        boolean opensWindow = args.length <= 1 && !first.startsWith("-");
        for (String name : COMMANDS.contains(first) ? List.of(first) : opensWindow ? List.<String>of() : COMMANDS) {
            line.addSubcommand(command(name, terminal));
        }
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .registerConverter(Path.class, converter(RawArguments::path))
                .registerConverter(PictureSize.class, converter(PictureSize::parse))
                .registerConverter(Scale.class, converter(Scale::parse))
                .registerConverter(Vec3.class, converter(CameraCommand::parsePoint))
                .registerConverter(Pixel.class, converter(MeasureCommand::parsePixel))
                .registerConverter(Double.class, converter(Numbers::parseTyped))
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((wrong, words) -> wrongCall(wrong, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> refused(failure, terminal));
        registerKeywords(line, UpAxis.class);
        registerKeywords(line, Unit.class);
        registerKeywords(line, Theme.class);
        registerKeywords(line, Style.class);
        registerKeywords(line, Pane.class);
        registerKeywords(line, Renderer.class);
        registerKeywords(line, DisplayOptions.HiddenLines.class);
        registerKeywords(line, ViewChoice.class);
        registerKeywords(line, Paper.class);
        registerKeywords(line, Animation.Kind.class);
        return line;
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "info" -> new InfoCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "measure" -> new MeasureCommand(terminal);
            case "camera" -> new CameraCommand(terminal);
            case "render" -> new RenderCommand(terminal);
            case "bench" -> new BenchCommand(terminal);
            default -> new CompletionCommand(terminal, () -> commandLine(new String[] {"--help"}, terminal));
        };
    }

    private static int execute(ParseResult parsed) {
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested()
                    && command.getParent() != null
                    && command.getCommandSpec().findOption("--do") != null) {
                command.getCommandSpec()
                        .usageMessage()
                        .footer(Syntax.usages().stream().collect(Collectors.joining("%n  ", "%nMoves:%n  ", "")));
            }
        }
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        // These would be the window's, and so silently do nothing.
        if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty()) {
            throw new ParameterException(
                    parsed.subcommand().commandSpec().commandLine(),
                    "the file and the options go after "
                            + parsed.subcommand().commandSpec().name());
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int wrongCall(ParameterException wrong, Terminal terminal) {
        terminal.say(String.valueOf(wrong.getMessage()));
        terminal.err().println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int refused(Exception thrown, Terminal terminal) {
        Throwable failure =
                thrown instanceof ExecutionException ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown;
        boolean foreseen = failure instanceof ModelException
                || failure instanceof ScriptException
                || failure instanceof CommandException;
        terminal.say(foreseen ? String.valueOf(failure.getMessage()) : "unexpected fault: " + failure);
        return REFUSED;
    }

    private static <E extends Enum<E>> void registerKeywords(CommandLine line, Class<E> type) {
        line.registerConverter(type, converter(word -> Keywords.parse(type, word)));
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException refusal) {
                throw new TypeConversionException(refusal.getMessage());
            }
        };
    }
}
