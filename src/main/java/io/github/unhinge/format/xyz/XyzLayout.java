package io.github.unhinge.format.xyz;

import io.github.unhinge.document.Unit;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a file's lines are to be read.
 *
 * @param named whether a header names the columns
 * @param preamble the fields of the lines before the first row that are no count, which files that were joined repeat
 */
record XyzLayout(
        XyzSeparator separator,
        XyzDecimals decimals,
        List<XyzColumn> columns,
        boolean named,
        Set<List<String>> preamble) {

    static final List<XyzColumn> COORDINATES = List.of(XyzColumn.X, XyzColumn.Y, XyzColumn.Z);

    /** More lines of text than this before fewer rows are prose. */
    private static final int MAX_TITLE_LINES = 5;

    private static final int MAX_LISTED = 12;

    /** Works out the layout from the file's head, and tells the result what is doubtful or ignored. */
    static XyzLayout of(ModelInput source, ImportResult result) throws IOException {
        XyzSample sample = XyzSample.of(source);
        if (sample.rows().isEmpty()) {
            throw noCloud(sample);
        }
        int first = sample.firstRow();
        List<Integer> before = IntStream.range(0, first)
                .filter(line -> !sample.fields(line).isEmpty() && !sample.isDamagedRow(line))
                .boxed()
                .toList();
        List<Integer> titles = new ArrayList<>(before);
        boolean counted = titles.removeIf(line -> isCount(sample.fields(line)));
        Set<List<String>> preamble = titles.stream().map(sample::fields).collect(Collectors.toSet());
        if (titles.size() > Math.max(MAX_TITLE_LINES, sample.rows().size())) {
            throw noCloud(sample);
        }
        XyzColumnGuess guess = new XyzColumnGuess(sample, counted);
        List<XyzColumn> columns = List.of();
        int misfit = -1;
        for (int line = first - 1; line >= 0 && columns.isEmpty(); line--) {
            XyzHeader header = headerAt(line, sample);
            if (header.hasCoordinates() && (header.fits(sample) || header.agreesWith(guess.columns()))) {
                columns = take(header, sample, result);
                titles.remove((Integer) line);
            } else if (misfit < 0 && header.hasCoordinates()) {
                misfit = line;
            }
        }
        boolean named = !columns.isEmpty();
        if (!named && misfit >= 0) {
            columns = guessDespite(misfit, sample, guess, result);
            titles.remove((Integer) misfit);
        } else if (!named) {
            columns = guess(source, sample, guess, titles, result);
        }
        result.skip(titles.size(), "title line");
        warnOfCommas(sample, columns, result);
        return new XyzLayout(sample.separator(), sample.decimals(), columns, named, preamble);
    }

    /** Whether a line's fields are the number of points that follow. */
    static boolean isCount(List<String> fields) {
        return fields.size() == 1 && fields.get(0).matches("\\d{1,15}");
    }

    private static XyzHeader headerAt(int line, XyzSample sample) {
        XyzHeader header = XyzHeader.of(sample.lines().get(line), sample.separator(), sample.width());
        boolean labelled = header.hasCoordinates()
                && header.names().size() == sample.width() - 1
                && header.columns().get(0) != XyzColumn.ID
                && !header.fits(sample)
                && XyzColumnGuess.beginsWithLabel(sample);
        return labelled ? header.afterLabel() : header;
    }

    /** Goes by the values, where the header on a line has too many names or too few. */
    private static List<XyzColumn> guessDespite(int line, XyzSample sample, XyzColumnGuess guess, ImportResult result)
            throws BadFileException {
        String cause = "the header has "
                + NumberText.count(headerAt(line, sample).names().size(), "name") + " for "
                + NumberText.count(sample.width(), "column");
        if (!guess.columns().containsAll(COORDINATES)) {
            throw new BadFileException("line " + (line + 1), cause);
        }
        result.warn("line " + (line + 1) + ": " + cause + ", so they were read as "
                + listed(guess.columns().stream().map(Keywords::of).toList()));
        return guess.columns();
    }

    private static List<XyzColumn> take(XyzHeader header, XyzSample sample, ImportResult result) {
        List<XyzColumn> columns = header.columns();
        boolean coloured = columns.contains(XyzColumn.RED);
        List<String> ignored = IntStream.range(0, columns.size())
                .filter(i ->
                        columns.get(i) == XyzColumn.IGNORED || (columns.get(i) == XyzColumn.INTENSITY && !coloured))
                .filter(i -> !header.names().get(i).isEmpty() || (i < sample.width() && sample.isNumeric(i)))
                .mapToObj(i -> header.names().get(i).isEmpty()
                        ? "number " + (i + 1)
                        : Quote.of(header.names().get(i)))
                .toList();
        if (!ignored.isEmpty()) {
            String choice = header.hasOtherCoordinates()
                    ? "took "
                            + listed(COORDINATES.stream()
                                    .map(axis -> Quote.of(header.names().get(columns.indexOf(axis))))
                                    .toList())
                            + " as x, y and z, and "
                    : "";
            result.warn(choice + "ignored the " + NumberText.noun(ignored.size(), "column") + " " + listed(ignored));
        }
        List<String> units = header.units();
        if (header.isGeographic()) {
            result.warn("longitude and latitude are drawn as if they were lengths, which distorts the cloud");
        } else if (units.size() > 1) {
            result.warn("the coordinates have different units, which are not converted");
        } else if (units.size() == 1) {
            String symbol =
                    units.get(0).replace('µ', 'u').replaceFirst("^in ", "").replaceFirst("inch(es)?", "in");
            Unit.everyday().stream()
                    .filter(unit -> unit.symbol().equals(symbol))
                    .findFirst()
                    .ifPresent(result::setUnit);
        }
        return columns;
    }

    /** Takes a header that names no coordinates out of the titles. */
    private static List<XyzColumn> guess(
            ModelInput source, XyzSample sample, XyzColumnGuess guess, List<Integer> titles, ImportResult result)
            throws BadFileException {
        List<XyzColumn> columns = guess.columns();
        int last = titles.isEmpty() ? -1 : titles.get(titles.size() - 1);
        boolean headed = last >= 0
                && sample.fields(last).size() >= sample.width()
                && (!sample.separator().merges() || sample.fields(last).size() == sample.width());
        boolean anyTable = XyzReader.TEXT_EXTENSIONS.stream().anyMatch(source::hasExtension);
        if (headed && anyTable) {
            List<XyzColumn> found = XyzHeader.of(sample.lines().get(last), sample.separator(), sample.width())
                    .columns();
            if (sample.width() > 3 || !Collections.disjoint(found, COORDINATES)) {
                throw new BadFileException(
                        "line " + (last + 1),
                        "no column is named "
                                + COORDINATES.stream()
                                        .filter(axis -> !found.contains(axis))
                                        .map(Keywords::of)
                                        .collect(Collectors.joining(" or "))
                                + ", so this is not a point cloud");
            }
        }
        if (!columns.containsAll(COORDINATES)) {
            throw noCloud(sample);
        }
        if (headed) {
            titles.remove((Integer) last);
        }
        if (headed || guess.isDoubtful()) {
            result.warn("no header names x, y and z, so the columns were read as "
                    + listed(columns.stream().map(Keywords::of).toList()));
        } else if (columns.contains(XyzColumn.INTENSITY) && !columns.contains(XyzColumn.RED)) {
            result.warn("ignored the column of intensities");
        }
        return columns;
    }

    private static void warnOfCommas(XyzSample sample, List<XyzColumn> columns, ImportResult result) {
        if (sample.decimals() == XyzDecimals.EITHER) {
            sample.rows().stream()
                    .flatMap(row -> COORDINATES.stream()
                            .map(columns::indexOf)
                            .filter(i -> i < row.size())
                            .map(row::get))
                    .filter(XyzDecimals::hasAmbiguousComma)
                    .findFirst()
                    .ifPresent(field -> result.warn("the comma in " + Quote.of(field)
                            + " was read as a decimal mark, and not as a thousands separator"));
        }
    }

    /** Names the first line that should have been a point, which is not the first of a table. */
    private static BadFileException noCloud(XyzSample sample) {
        List<String> lines = sample.lines();
        int[] filled = IntStream.range(0, lines.size())
                .filter(line -> !sample.fields(line).isEmpty())
                .toArray();
        if (filled.length == 0) {
            return new BadFileException(
                    "the file holds no points in its first " + NumberText.count(lines.size(), "line"));
        }
        boolean headed = isCount(sample.fields(filled[0])) || XyzHeader.namesCoordinates(lines.get(filled[0]));
        if (headed && filled.length == 1) {
            return new BadFileException("line " + (filled[0] + 1), "no points follow this header");
        }
        int line = filled[headed ? 1 : 0];
        return new BadFileException("this is not a model in a format that Unhinge reads: line " + (line + 1) + ", "
                + Quote.of(lines.get(line).strip()) + ", is not a point's x, y and z");
    }

    private static String listed(List<String> words) {
        return words.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                + NumberText.andMore(words.size() - MAX_LISTED);
    }
}
