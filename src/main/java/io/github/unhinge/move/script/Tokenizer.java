package io.github.unhinge.move.script;

import io.github.unhinge.camera.RefusedException;
import java.util.ArrayList;
import java.util.List;

/** Splits a line of a script into statements and their words. */
final class Tokenizer {
    private Tokenizer() {}

    /**
     * A semicolon ends a statement, and {@code #} or Maya's {@code //} begins a comment. Text in quotation marks is one
     * word, which keeps its opening mark so that it is never taken for a flag.
     */
    static List<List<String>> statements(String line) {
        List<List<String>> statements = new ArrayList<>();
        List<String> words = new ArrayList<>();
        statements.add(words);
        int at = 0;
        while (at < line.length() && !isComment(line, at)) {
            char c = line.charAt(at);
            if (c == ';') {
                words = new ArrayList<>();
                statements.add(words);
                at++;
            } else if (isBlank(c)) {
                at++;
            } else {
                at = c == '"' ? addQuoted(line, at, words) : addPlain(line, at, words);
            }
        }
        statements.removeIf(List::isEmpty);
        return statements;
    }

    private static int addPlain(String line, int from, List<String> words) {
        int at = from;
        while (at < line.length() && !isBlank(line.charAt(at)) && line.charAt(at) != ';' && !isComment(line, at)) {
            at++;
        }
        // Word processors turn a leading hyphen into a dash.
        char first = line.charAt(from);
        words.add((first == '–' || first == '−' ? '-' : first) + line.substring(from + 1, at));
        return at;
    }

    private static int addQuoted(String line, int from, List<String> words) {
        StringBuilder word = new StringBuilder("\"");
        int at = from + 1;
        while (at < line.length() && line.charAt(at) != '"') {
            at += line.charAt(at) == '\\' && at + 1 < line.length() ? 1 : 0;
            word.append(line.charAt(at++));
        }
        if (at == line.length()) {
            throw new RefusedException("a quotation mark is not closed");
        }
        words.add(word.toString());
        return at + 1;
    }

    private static boolean isComment(String line, int at) {
        return line.charAt(at) == '#' || line.startsWith("//", at);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
