package io.github.unhinge.ui.history;

import io.github.unhinge.move.script.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The completions of the word that is being typed: a move, one of its flags or keywords, a view or a part.
 *
 * @param start where that word begins
 * @param choices as they would be typed
 * @param usage the usage line of the move, once that is known
 */
record Completion(int start, List<String> choices, @Nullable String usage) {
    private static final Pattern WORD = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"?|;|[^\\s;]++");
    private static final Pattern FLAG = Pattern.compile("(?<=[ \\[])-\\w+");

    /** Finds the choices for the text that stands before the caret. */
    static Completion of(String typed, List<String> views, List<String> parts) {
        List<String> words = new ArrayList<>();
        int start = typed.length();
        for (MatchResult word : WORD.matcher(typed).results().toList()) {
            if (word.group().equals(";")) {
                words.clear();
            } else if (word.end() == typed.length()) {
                start = word.start();
            } else {
                words.add(word.group());
            }
        }
        String usage = words.isEmpty() ? null : usageOf(words.get(0));
        Stream<String> all = words.isEmpty()
                ? Syntax.usages().stream().map(Completion::moveOf)
                : usage == null ? Stream.of() : following(usage, words, views, parts);
        String prefix = bare(typed.substring(start));
        return new Completion(
                start,
                all.filter(choice -> bare(choice).startsWith(prefix)).distinct().toList(),
                usage);
    }

    /** The only choice followed by a space, or else the choices' common prefix. */
    String common() {
        String common = choices.isEmpty() ? "" : choices.get(0);
        for (String choice : choices) {
            while (!choice.startsWith(common)) {
                common = common.substring(0, common.offsetByCodePoints(common.length(), -1));
            }
        }
        return choices.size() == 1 ? common + " " : common;
    }

    private static Stream<String> following(String usage, List<String> words, List<String> views, List<String> parts) {
        String last = words.get(words.size() - 1);
        if (usage.startsWith("pane ") && words.size() > 1) {
            return words.size() == 2
                    ? Stream.of(usage.split(" ", -1)[2].split("\\|", -1))
                    : views.stream()
                            .filter(any -> last.equalsIgnoreCase("view"))
                            .map(Completion::quoted);
        }
        Matcher value = Pattern.compile("(?i)(?:^|[ \\[])" + Pattern.quote(last) + " \\[?([\\w|][\\w|-]*)")
                .matcher(usage);
        String wanted = usage.contains("PART") ? "PART" : value.find() ? value.group(1) : "";
        if (wanted.equals("PART") || wanted.equals("NAME")) {
            return (wanted.equals("PART") ? parts : views).stream().map(Completion::quoted);
        }
        if (!wanted.isEmpty()) {
            // A word in capitals stands for a number or a text.
            return Stream.of(wanted.split("\\|", -1)).filter(word -> word.matches("[a-z].*"));
        }
        return FLAG.matcher(usage)
                .results()
                .map(MatchResult::group)
                .filter(flag -> words.stream().noneMatch(flag::equalsIgnoreCase));
    }

    private static @Nullable String usageOf(String move) {
        return Syntax.usages().stream()
                .filter(usage -> moveOf(usage).equalsIgnoreCase(move))
                .findFirst()
                .orElse(null);
    }

    private static String moveOf(String usage) {
        return usage.split(" ", 2)[0];
    }

    private static String quoted(String name) {
        return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String bare(String word) {
        return (word.startsWith("\"") ? word.substring(1) : word).toLowerCase(Locale.ROOT);
    }
}
