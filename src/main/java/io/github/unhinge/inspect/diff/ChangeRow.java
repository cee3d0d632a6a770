package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Equal changes, as one row of a list.
 *
 * @param detail describes one of them, with lengths in some units
 * @param subject what has changed, without the distance
 * @param distance how far, if that is known
 * @param places the box of each
 */
public record ChangeRow(
        Finding.Kind kind,
        Function<Units, String> detail,
        Function<Units, String> subject,
        @Nullable Double distance,
        List<Box> places,
        boolean ofWholePart) {
    private static final int MAX_PLACES = 4;

    public Finding finding() {
        return new Finding(
                kind,
                places.stream().map(Finding.Place::new).toList(),
                units -> (places.size() > 1 ? NumberText.count(places.size()) + " × " : "") + detail.apply(units),
                "",
                ofWholePart);
    }

    /** With the first few places. */
    public String text(Units units) {
        return finding().text(units) + ", at "
                + places.stream()
                        .limit(MAX_PLACES)
                        .map(box -> units.point(box.centre(), box.diagonal()))
                        .collect(Collectors.joining("; "))
                + NumberText.andMore(places.size() - MAX_PLACES);
    }
}
