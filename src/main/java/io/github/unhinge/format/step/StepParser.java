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
    private int place;

    StepParser(StepFile file, StepText text, long number, int start) {
        this.file = file;
        this.text = text;
        this.number = number;
        this.start = start;
        this.place = start;
    }

    StepEntity entity() {
        if (text.at(place) != '(') {
            String type = word();
            return new StepEntity(file, number, start, type, list(0), Map.of());
        }
        Map<String, List<Object>> parts = new HashMap<>();
        for (place = text.skipBlanks(place + 1); text.at(place) != ')'; place = text.skipBlanks(place)) {
            parts.put(word(), list(0));
        }
        return new StepEntity(file, number, start, "", List.of(), parts);
    }

    private String word() {
        int from = place;
        place = text.afterWord(from);
        return text.word(from, place);
    }

    private List<Object> list(int depth) {
        place = text.skipBlanks(place);
        if (text.at(place) != '(' || depth > MAX_DEPTH) {
            throw fault(
                    depth > MAX_DEPTH
                            ? "its lists are nested deeper than the limit of " + MAX_DEPTH
                            : "a bracket is missing");
        }
        List<Object> values = new ArrayList<>(4);
        for (place = text.skipBlanks(place + 1); text.at(place) != ')'; ) {
            values.add(value(depth));
            place = text.skipBlanks(place);
            if (text.at(place) == ',') {
                place = text.skipBlanks(place + 1);
            } else if (text.at(place) != ')') {
                throw fault("a comma or a bracket is missing");
            }
        }
        place++;
        return values;
    }

    private Object value(int depth) {
        int from = place;
        int first = text.at(from);
        if (first == '(') {
            return list(depth + 1);
        }
        if (first == '\'') {
            place = text.afterString(from);
            return new RawString(text, from + 1, place - 1);
        }
        if (Character.isLetter(first)) {
            // A typed value, such as LENGTH_MEASURE(2.), stands for what it holds.
            place = text.afterWord(from);
            List<Object> held = list(depth + 1);
            return held.size() == 1 ? held.get(0) : held;
        }
        for (int c = first; c > ' ' && c != ',' && c != ')' && c != '/' && c != ';'; c = text.at(place)) {
            place++;
        }
        if (first == '$' || first == '*' || first == '"' || place == from) {
            return List.of();
        }
        if (first == '.' && text.at(place - 1) == '.' && place - from > 2) {
            return new Keyword(text.word(from + 1, place - 1));
        }
        return first == '#' ? name(from + 1) : number(from);
    }

    private EntityName name(int from) {
        long named = 0;
        for (int i = from; i < place; i++) {
            if (text.at(i) < '0' || text.at(i) > '9') {
                throw fault(Quote.of(text.word(from - 1, place)) + " is not an entity's number");
            }
            named = 10 * named + text.at(i) - '0';
        }
        return new EntityName(named);
    }

    private Double number(int from) {
        double value = NumberParser.parse(text.bytes, from, place);
        if (Double.isNaN(value)) {
            throw fault(Quote.of(text.word(from, place)) + " is not a number");
        }
        return value;
    }

    private StepException fault(String cause) {
        return new StepException(text.lineOf(place) + ", #" + number, cause);
    }
}
