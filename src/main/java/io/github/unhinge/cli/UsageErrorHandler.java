package io.github.unhinge.cli;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.text.Quote;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;

/** Answers a wrong call with two short lines in place of picocli's whole usage message, unless it also asks for help. */
final class UsageErrorHandler implements IParameterExceptionHandler {
    private final Terminal terminal;

    UsageErrorHandler(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int handleParseException(ParameterException error, String[] args) {
        CommandLine failed = error.getCommandLine();
        CommandLine program = failed.getCommandSpec().root().commandLine();
        String first = args.length == 0 ? "" : args[0];
        CommandLine called = program.getSubcommands().getOrDefault(first, program);
        List<String> options =
                Arrays.stream(args).takeWhile(word -> !word.equals("--")).toList();
        if (!Collections.disjoint(options, List.of("-h", "--help", "-hV", "-Vh"))) {
            called.usage(terminal.out());
            return ExitCode.OK;
        }
        if (options.contains("-V") || options.contains("--version")) {
            called.printVersionHelp(terminal.out());
            return ExitCode.OK;
        }
        if (called.equals(program) && first.matches("[A-Za-z]+") && !Files.exists(RawArguments.path(first))) {
            // A mistyped command is parsed as the window's file, and what follows it would get the blame.
            terminal.printMessage(Quote.of(first) + " is neither a command nor a file");
        } else if (!called.equals(failed)) {
            terminal.printMessage("the file and the options go after " + failed.getCommandName());
        } else {
            terminal.printMessage(describe(error, options));
        }
        terminal.err().println("Try '" + called.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static String describe(ParameterException error, List<String> options) {
        CommandLine command = error.getCommandLine();
        if (!command.getUnmatchedArguments().isEmpty()) {
            return describeUnmatched(command.getUnmatchedArguments().get(0), command.getCommandSpec(), options);
        }
        if (error instanceof MissingParameterException missing) {
            return describeMissing(missing.getMissing(), options);
        }
        if (error instanceof OverwrittenOptionException repeated) {
            return nameOf(repeated.getOverwritten()) + " may be given only once";
        }
        if (error.getCause() instanceof RefusedException refusal) {
            return nameOf(error.getArgSpec()) + ": " + refusal.getMessage();
        }
        return String.valueOf(error.getMessage());
    }

    private static String describeUnmatched(String word, CommandSpec command, List<String> options) {
        if (word.matches("(?s)-\\D.*") && options.contains(word)) {
            return Quote.of(word) + " is not an option of " + command.name();
        }
        return command.positionalParameters().isEmpty()
                ? command.name() + " takes no file"
                : Quote.of(word) + " is one file too many";
    }

    private static String describeMissing(List<ArgSpec> missing, List<String> options) {
        if (missing.stream().allMatch(ArgSpec::isOption) && missing.get(0) instanceof OptionSpec option) {
            return Arrays.stream(option.names())
                    .filter(options::contains)
                    .findFirst()
                    .map(typed -> typed + " must be followed by " + option.paramLabel())
                    .orElse(option.shortestName() + " " + option.paramLabel() + " is missing");
        }
        return "FILE is missing";
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
