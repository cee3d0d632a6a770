package io.github.unhinge.format;

import java.io.EOFException;
import java.io.IOException;

/** The values of a text PLY file. A row is a line, so that a bad one costs only itself, unless the values flow. */
final class PlyTextValues implements PlyValues {
    private final TextScanner text;
    private final boolean flows;

    /** Whether the scanner is on a word that {@link #next} has yet to give. */
    private boolean ahead;

    /** With {@code flows}, line breaks mean no more than spaces. */
    PlyTextValues(TextScanner text, boolean flows) {
        this.text = text;
        this.flows = flows;
    }

    /** Whether a file's first row is not a line, and yet its values are exactly those that its header declares. */
    static boolean flows(Source source) throws IOException {
        try (TextScanner text = new TextScanner(source.open(), true)) {
            PlyHeader header = PlyHeader.read(text);
            PlyTextValues values = new PlyTextValues(text, true);
            if (!values.nextFilledLine()) {
                return false;
            }
            long firstLine = text.line();
            boolean isFirst = true;
            for (PlyHeader.Element element : header.elements()) {
                for (long row = 0;
                        row < element.count() && !element.properties().isEmpty();
                        row++) {
                    for (PlyHeader.Property property : element.properties()) {
                        if (!values.skip(property)) {
                            return false;
                        }
                    }
                    if (isFirst && text.line() == firstLine && !values.peek()) {
                        return false;
                    }
                    isFirst = false;
                }
            }
            return !values.hasMore();
        } catch (EOFException cut) {
            return false;
        }
    }

    @Override
    public void nextRow() throws IOException {
        if (!flows && !nextFilledLine()) {
            throw new EOFException();
        }
    }

    @Override
    public boolean next(PlyType type, boolean mayWrap) throws IOException {
        boolean found = peek();
        ahead = false;
        if (found || !(flows || mayWrap)) {
            return found;
        }
        if (!text.nextWordOnAnyLine()) {
            throw new EOFException();
        }
        return true;
    }

    @Override
    public double value() {
        return text.number();
    }

    @Override
    public boolean isNaN() {
        return text.is("nan") || text.is("-nan") || text.is("-nan(ind)");
    }

    @Override
    public String shown() {
        return text.quoted();
    }

    @Override
    public String place() {
        return text.place();
    }

    @Override
    public boolean hasMore() throws IOException {
        return (flows && peek()) || nextFilledLine();
    }

    private boolean peek() {
        ahead = ahead || text.nextWord();
        return ahead;
    }

    private boolean nextFilledLine() throws IOException {
        ahead = false;
        while (text.nextLine()) {
            if (peek() && !text.is("comment")) {
                return true;
            }
            ahead = false;
        }
        return false;
    }
}
