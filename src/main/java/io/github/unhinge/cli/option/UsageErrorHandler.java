package io.github.unhinge.cli.option;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.text.Quote;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;

/** Answers a wrong call with two short lines in place of picocli's whole usage message, unless it also asks for help. */
public record UsageErrorHandler(Terminal terminal) implements IParameterExceptionHandler {

    @Override
    public int handleParseException(ParameterException error, String[] args) {
        CommandLine failed = error.getCommandLine();
        CommandLine program = failed.getCommandSpec().root().commandLine();
        String first = args.length == 0 ? "" : args[0];
        CommandLine called = program.getSubcommands().getOrDefault(first, program);
        List<String> options = OptionCheck.optionWords(args);
        if (!Collections.disjoint(options, List.of("-h", "--help", "-hV", "-Vh"))) {
            called.usage(terminal.out());
            return ExitCode.OK;
        }
        if (options.contains("-V") || options.contains("--version")) {
            called.printVersionHelp(terminal.out());
            return ExitCode.OK;
        }
        if (called.equals(program) && isMistypedCommand(first)) {
            // A mistyped command is parsed as the window's file, and what follows it would get the blame.
            terminal.printMessage(mistyped(first));
        } else if (!called.equals(failed)) {
            terminal.printMessage("the file and the options go after " + failed.getCommandName());
        } else {
            terminal.printMessage(describe(error));
        }
        terminal.err().println("Try '" + called.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    public static boolean isMistypedCommand(String word) {
        return word.matches("[A-Za-z]+") && !Files.exists(RawArguments.path(word));
    }

    public static String mistyped(String word) {
        return Quote.of(word) + " is neither a command nor a file";
    }

    private static String describe(ParameterException error) {
        CommandLine command = error.getCommandLine();
        if (!command.getUnmatchedArguments().isEmpty()) {
            return command.getCommandName() + " takes no file";
        }
        if (error instanceof MissingParameterException missing) {
            List<ArgSpec> absent = missing.getMissing();
            return absent.stream().allMatch(ArgSpec::isOption) && absent.get(0) instanceof OptionSpec option
                    ? option.shortestName() + " " + option.paramLabel() + " is missing"
                    : "FILE is missing";
        }
        if (error instanceof OverwrittenOptionException repeated) {
            return nameOf(repeated.getOverwritten()) + " may be given only once";
        }
        if (error.getCause() instanceof RefusedException refusal) {
            return nameOf(error.getArgSpec()) + ": " + refusal.getMessage();
        }
        return String.valueOf(error.getMessage());
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
