package io.github.unhinge.format.step;

import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses one entity. A value is a Double, a List, or one of the records here; one that is left out is an empty list. */
final class StepParser {
    private static final int MAX_DEPTH = 16;

    record EntityName(long number) {}

    /** An enumeration's word, without its dots. */
    record Keyword(String word) {}

    /** A string, which is decoded only if it is asked for. */
    record RawString(StepText text, int from, int to) {
        String decoded() {
            return StepStrings.decode(text.bytes, from, Math.max(from, to));
        }
    }

    private final StepFile file;
    private final StepText text;
    private final long number;
    private final int start;
    private int offset;

    StepParser(StepFile file, StepText text, long number, int start) {
        this.file = file;
        this.text = text;
        this.number = number;
        this.start = start;
        this.offset = start;
    }

    StepEntity entity() {
        if (text.at(offset) != '(') {
            String type = word();
            return new StepEntity(file, number, start, type, list(0), Map.of());
        }
        Map<String, List<Object>> parts = new HashMap<>();
        for (offset = text.skipBlanks(offset + 1); text.at(offset) != ')'; offset = text.skipBlanks(offset)) {
            parts.put(word(), list(0));
        }
        return new StepEntity(file, number, start, "", List.of(), parts);
    }

    private String word() {
        int from = offset;
        offset = text.afterWord(from);
        return text.word(from, offset);
    }

    private List<Object> list(int depth) {
        offset = text.skipBlanks(offset);
        if (text.at(offset) != '(' || depth > MAX_DEPTH) {
            throw fault(
                    depth > MAX_DEPTH
                            ? "its lists are nested deeper than the limit of " + MAX_DEPTH
                            : "a bracket is missing");
        }
        List<Object> values = new ArrayList<>(4);
        for (offset = text.skipBlanks(offset + 1); text.at(offset) != ')'; ) {
            values.add(value(depth));
            offset = text.skipBlanks(offset);
            if (text.at(offset) == ',') {
                offset = text.skipBlanks(offset + 1);
            } else if (text.at(offset) != ')') {
                throw fault("a comma or a bracket is missing");
            }
        }
        offset++;
        return values;
    }

    private Object value(int depth) {
        int from = offset;
        int first = text.at(from);
        if (first == '(') {
            return list(depth + 1);
        }
        if (first == '\'') {
            offset = text.afterString(from);
            return new RawString(text, from + 1, offset - 1);
        }
        if (Character.isLetter(first)) {
            // A typed value, such as LENGTH_MEASURE(2.), stands for what it holds.
            offset = text.afterWord(from);
            List<Object> held = list(depth + 1);
            return held.size() == 1 ? held.get(0) : held;
        }
        for (int c = first; c > ' ' && c != ',' && c != ')' && c != '/' && c != ';'; c = text.at(offset)) {
            offset++;
        }
        if (first == '$' || first == '*' || first == '"' || offset == from) {
            return List.of();
        }
        if (first == '.' && text.at(offset - 1) == '.' && offset - from > 2) {
            return new Keyword(text.word(from + 1, offset - 1));
        }
        return first == '#' ? name(from + 1) : number(from);
    }

    private EntityName name(int from) {
        long named = 0;
        for (int i = from; i < offset; i++) {
            if (text.at(i) < '0' || text.at(i) > '9') {
                throw fault(Quote.of(text.word(from - 1, offset)) + " is not an entity's number");
            }
            named = 10 * named + text.at(i) - '0';
        }
        return new EntityName(named);
    }

    private Double number(int from) {
        double value = NumberParser.parse(text.bytes, from, offset);
        if (Double.isNaN(value)) {
            throw fault(Quote.of(text.word(from, offset)) + " is not a number");
        }
        return value;
    }

    private StepException fault(String cause) {
        return new StepException(text.lineOf(offset) + ", #" + number, cause);
    }
}
