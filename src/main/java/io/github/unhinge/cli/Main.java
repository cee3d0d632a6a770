package io.github.unhinge.cli;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.text.Quote;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;

/** Runs a call: exit 0 is success, 1 a file or move that was refused, 2 a wrong call. */
public final class Main {
    private static final int REFUSED = 1;
    private static final int WRONG_CALL = 2;

    private Main() {}

    public static void main(String[] args) {
        // Setting JOML's unsafe memory access up takes time, and newer Javas warn of it.
        System.setProperty("joml.nounsafe", "true");
        System.exit(run(RawArguments.recover(args), Terminal.standard()));
    }

    /** Runs a call and returns its exit code. */
    static int run(String[] args, Terminal terminal) {
        int code = execute(List.of(args), terminal);
        if (terminal.out().checkError() && code == Command.OK) {
            terminal.say("the result could not be written to standard output");
            return REFUSED;
        }
        return code;
    }

    private static int execute(List<String> words, Terminal terminal) {
        String first = words.isEmpty() ? "" : words.get(0);
        if (first.equals("render")) {
            Rehearsal.startHeadless();
        }
        boolean named = Commands.NAMES.contains(first);
        Command command = Commands.named(first, terminal);
        try {
            CallReader.Wish wish = named
                    ? CallReader.read(command.usage, words.subList(1, words.size()), List.of())
                    : CallReader.read(command.usage, words, Commands.NAMES);
            if (wish == CallReader.Wish.HELP) {
                Commands.help(terminal).print(command.usage, terminal.out());
            } else if (wish == CallReader.Wish.VERSION) {
                terminal.out().println("unhinge " + Version.number());
            }
            return wish == CallReader.Wish.RUN ? command.run() : Command.OK;
        } catch (WrongCall wrong) {
            terminal.say(
                    !named && isMistypedCommand(first)
                            ? Quote.of(first) + " is neither a command nor a file"
                            : String.valueOf(wrong.getMessage()));
            terminal.err().println("Try 'unhinge " + (named ? first + " " : "") + "--help'.");
            return WRONG_CALL;
        } catch (Exception failure) {
            return refused(failure, terminal);
        }
    }

    /** Such a word is read as the window's file, and what follows it would get the blame. */
    private static boolean isMistypedCommand(String word) {
        return word.matches("[A-Za-z]+") && !new File(word).exists();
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
