package io.github.unhinge.cli.option;

import io.github.unhinge.text.Quote;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Refuses an unknown option, and an option that lacks its value. Picocli's own checks are turned off, since they would
 * also refuse a file such as {@code -5.obj} and a value such as that of {@code --script -house.txt}.
 */
public final class OptionCheck {
    private OptionCheck() {}

    /** The words before any {@code --}, which alone can be options. */
    static List<String> optionWords(String[] args) {
        return Arrays.stream(args).takeWhile(word -> !word.equals("--")).toList();
    }

    public static void check(CommandLine program, String[] args) {
        CommandLine command = program;
        for (Iterator<String> words = optionWords(args).iterator(); words.hasNext(); ) {
            String word = words.next();
            command = command.getSubcommands().getOrDefault(word, command);
            if (word.matches("(?s)-\\D.*") && !isOption(word, command)) {
                throw new ParameterException(
                        command, Quote.of(word) + " is not an option of " + command.getCommandName());
            }
            OptionSpec option = command.getCommandSpec().optionsMap().get(word);
            if (option != null && takesValue(option) && (!words.hasNext() || isOption(words.next(), command))) {
                throw new ParameterException(command, word + " must be followed by " + option.paramLabel());
            }
        }
    }

    /** A value may be attached to a long name by an equals sign, and to a letter directly. */
    private static boolean isOption(String word, CommandLine command) {
        var options = command.getCommandSpec().optionsMap();
        OptionSpec letter = word.length() > 2 ? options.get(word.substring(0, 2)) : null;
        return options.containsKey(word.split("=", 2)[0]) || (letter != null && takesValue(letter));
    }

    private static boolean takesValue(OptionSpec option) {
        return option.arity().min() > 0;
    }
}
