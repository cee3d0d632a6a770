package io.github.unhinge.format.ply;

import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ScalarType;
import io.github.unhinge.format.scan.TextScanner;
import java.io.EOFException;
import java.io.IOException;

/** The values of a text PLY file. Each row is normally one line, so that a bad row does not affect the next. */
final class PlyTextValues implements PlyValues {
    private final TextScanner text;
    private final boolean freeForm;

    /** Whether the scanner is on a word that {@link #next} has yet to give. */
    private boolean ahead;

    /** In a {@code freeForm} file, line breaks mean no more than spaces. */
    PlyTextValues(TextScanner text, boolean freeForm) {
        this.text = text;
        this.freeForm = freeForm;
    }

    /**
     * Whether the first row does not fill exactly one line, and yet the file holds exactly as many values as it
     * declares.
     */
    static boolean isFreeForm(ModelInput source) throws IOException {
        try (TextScanner text = new TextScanner(source.open(), true)) {
            PlyHeader header = PlyHeader.read(text);
            PlyTextValues values = new PlyTextValues(text, true);
            if (!values.nextFilledLine()) {
                return false;
            }
            long firstLine = text.line();
            boolean isFirst = true;
            for (PlyHeader.PlyElement element : header.elements()) {
                for (long row = 0;
                        row < element.count() && !element.properties().isEmpty();
                        row++) {
                    for (PlyHeader.PlyProperty property : element.properties()) {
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
        if (!freeForm && !nextFilledLine()) {
            throw new EOFException();
        }
    }

    @Override
    public boolean next(ScalarType type, boolean mayWrap) throws IOException {
        boolean found = peek();
        ahead = false;
        if (found || !(freeForm || mayWrap)) {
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
        return (freeForm && peek()) || nextFilledLine();
    }

    private boolean peek() {
        ahead = ahead || text.nextWord();
        return ahead;
    }

    private boolean nextFilledLine() throws IOException {
        ahead = false;
        while (!ahead && text.nextFilledLine()) {
            ahead = !text.is("comment");
        }
        return ahead;
    }
}
