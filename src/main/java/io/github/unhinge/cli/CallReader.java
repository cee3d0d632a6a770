package io.github.unhinge.cli;

import io.github.unhinge.text.Quote;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the words of a call to a command's arguments, by picocli's rules. Picocli itself writes the {@link Help}, but is
 * not loaded otherwise: that alone would be up to a tenth of the time from a million triangles to their picture.
 */
final class CallReader {
    /** What a call asks for. */
    enum Wish {
        RUN,
        HELP,
        VERSION
    }

    private static final String END_OF_OPTIONS = "--";

    private final Usage usage;
    private final Iterator<String> words;
    private final List<String> commands;

    private CallReader(Usage usage, List<String> words, List<String> commands) {
        this.usage = usage;
        this.words = words.iterator();
        this.commands = commands;
    }

    /** Takes the names of any commands that should have come before the words, and so are no file. */
    static Wish read(Usage usage, List<String> words, List<String> commands) {
        int end = words.indexOf(END_OF_OPTIONS);
        List<String> options = end < 0 ? words : words.subList(0, end);
        if (!Collections.disjoint(options, List.of("-h", "--help", "-hV", "-Vh"))) {
            return Wish.HELP;
        }
        if (options.contains("-V") || options.contains("--version")) {
            return Wish.VERSION;
        }
        new CallReader(usage, options, commands).readOptions();
        for (String word : words.subList(Math.min(words.size(), options.size() + 1), words.size())) {
            readFile(usage, word);
        }
        for (Argument<?> argument : usage.arguments()) {
            if (argument.count == Argument.Count.REQUIRED && !argument.isGiven()) {
                throw new WrongCall(
                        (argument.names.isEmpty() ? "" : argument.names.get(0) + " ") + argument.label + " is missing");
            }
        }
        return Wish.RUN;
    }

    private void readOptions() {
        while (words.hasNext()) {
            String word = words.next();
            Argument<?> option = optionOf(word);
            if (option != null) {
                option.accept(valueOf(option, word));
            } else if (commands.contains(word)) {
                throw new WrongCall("the file and the options go after " + word);
            } else if (word.length() > 1 && word.startsWith("-") && !Character.isDigit(word.charAt(1))) {
                throw new WrongCall(Quote.of(word) + " is not an option of " + usage.name);
            } else {
                readFile(usage, word);
            }
        }
    }

    private static void readFile(Usage usage, String word) {
        Argument<?> file = usage.find("FILE");
        if (file == null) {
            throw new WrongCall(usage.name + " takes no file");
        }
        file.accept(word);
    }

    private @Nullable Argument<?> optionOf(String word) {
        return word.startsWith("-") ? usage.find(nameIn(word)) : null;
    }

    private String valueOf(Argument<?> option, String word) {
        String attached = word.substring(nameIn(word).length());
        if (!attached.isEmpty()) {
            return attached.startsWith("=") ? attached.substring(1) : attached;
        }
        if (option.isFlag()) {
            return "true";
        }
        String next = words.hasNext() ? words.next() : null;
        if (next == null || optionOf(next) != null) {
            throw new WrongCall(word + " must be followed by " + option.label);
        }
        return next;
    }

    /** A value may follow a name after an equals sign, and a letter at once. */
    private static String nameIn(String word) {
        int end = word.startsWith("--") ? word.indexOf('=') : 2;
        return end < 0 || end > word.length() ? word : word.substring(0, end);
    }
}
