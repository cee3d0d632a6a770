package io.github.unhinge.cli;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.move.Syntax;
import io.github.unhinge.view.Renderer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The program's entry: exit 0 is success, 1 a file or move that was refused, 2 a wrong call. */
public final class Main {
    private static final int REFUSED = 1;
    private static final String PROGRAM = "unhinge";

    private static final List<String> COMMANDS =
            List.of("info", "check", "measure", "camera", "render", "bench", "completion");

    private Main() {}

    public static void main(String[] args) {
        // Loading converters that no option needs, or JOML's unsafe memory access, would slow every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("joml.nounsafe", "true");

        if (args.length > 0 && (args[0].equals("render") || args[0].equals("bench"))) {
            // Else a display that is named but cannot be reached would stop the drawing.
            System.setProperty("java.awt.headless", "true");
            Rehearsal.start(Renderer.RASTER);
        }
        System.exit(run(RawArguments.recover(args), Terminal.standard()));
    }

    /** Runs a call and returns its exit code. */
    static int run(String[] args, Terminal terminal) {
        int code = execute(args, terminal);
        if (terminal.out().checkError() && code == ExitCode.OK) {
            terminal.say("the result could not be written to standard output");
            return REFUSED;
        }
        return code;
    }

    private static int execute(String[] args, Terminal terminal) {
        try {
            Map<String, Command> commands = commandsFor(args, terminal);
            ParseResult parsed = commandLine(commands, terminal).parseArgs(args);
            if (showsHelp(parsed)) {
                return ExitCode.OK;
            }
            CommandSpec called = (parsed.hasSubcommand() ? parsed.subcommand() : parsed).commandSpec();
            // These would be the window's, and so silently do nothing.
            if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty()) {
                throw new ParameterException(
                        called.commandLine(), "the file and the options go after " + called.name());
            }
            return Objects.requireNonNull(commands.get(called.name())).run();
        } catch (ParameterException wrong) {
            return wrongCall(wrong, terminal);
        } catch (Exception failure) {
            return refused(failure, terminal);
        }
    }

    /** The window's first. Setting a command up takes a noticeable time, so a call that names one gets no other. */
    private static Map<String, Command> commandsFor(String[] args, Terminal terminal) {
        Map<String, Command> commands = new LinkedHashMap<>(Map.of(PROGRAM, new WindowCommand(terminal)));
        String first = args.length == 0 ? "" : args[0];
        boolean opensWindow = args.length <= 1 && !first.startsWith("-");
        for (String name : COMMANDS.contains(first) ? List.of(first) : opensWindow ? List.<String>of() : COMMANDS) {
            commands.put(name, command(name, terminal));
        }
        return commands;
    }

    private static CommandLine commandLine(Map<String, Command> commands, Terminal terminal) {
        Iterator<Command> each = commands.values().iterator();
        CommandSpec program = each.next().usage.finish();
        program.usageMessage().commandListHeading("%nCommands, which need no display:%n");
        CommandLine line = new CommandLine(program);
        while (each.hasNext()) {
            line.addSubcommand(each.next().usage.finish());
        }
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
    }

    private static Command command(String name, Terminal terminal) {
        return switch (name) {
            case "info" -> new InfoCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "measure" -> new MeasureCommand(terminal);
            case "camera" -> new CameraCommand(terminal);
            case "render" -> new RenderCommand(terminal);
            case "bench" -> new BenchCommand(terminal);
            default ->
                new CompletionCommand(
                        terminal, () -> commandLine(commandsFor(new String[] {"--help"}, terminal), terminal));
        };
    }

    private static boolean showsHelp(ParseResult parsed) {
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested()
                    && command.getParent() != null
                    && command.getCommandSpec().findOption("--do") != null) {
                command.getCommandSpec()
                        .usageMessage()
                        .footer(Syntax.usages().stream().collect(Collectors.joining("%n  ", "%nMoves:%n  ", "")));
            }
        }
        return CommandLine.executeHelpRequest(parsed) != null;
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
}
