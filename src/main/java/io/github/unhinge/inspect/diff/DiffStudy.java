package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.diff.text.TextChange;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a comparison into rows, words and colours. */
public record DiffStudy(Revisions revisions, Diff diff) implements Analysis.Result {
    /** A plate that has slid along itself differs over about this fraction of its surface. */
    private static final double MOVED_FRACTION = 1.0 / 3;

    @Override
    public Study study() {
        Inspector other = revisions.other();
        String otherName = nameOf(other, revisions.otherIsOld());
        String ownName = nameOf(revisions.shown(), !revisions.otherIsOld());
        DiffPaint paint = new DiffPaint(diff, revisions.shown());
        List<Study.Depiction> looks = new ArrayList<>(List.of(new Study.Depiction.Highlights(
                new Lazy<>(paint::changes),
                Stream.concat(
                                diff.changes().stream().map(Diff.Change::kind),
                                diff.texts().stream().map(TextChange::findingKind))
                        .collect(Collectors.toSet()))));
        paint.map().ifPresent(looks::add);
        looks.add(new Study.Depiction.Beside(other, otherName, ownName, true));
        looks.add(new Study.Depiction.Beside(other, otherName, ownName, false));
        List<Instance> all = Stream.of(revisions.shown(), other)
                .flatMap(revision -> revision.document().assembly().shownAtFirst().stream())
                .toList();
        List<ChangeRow> rows = rows();
        List<Finding> findings = rows.stream().map(ChangeRow::finding).toList();
        return new Study(
                revisions.otherIsOld() ? otherName + " · " + ownName : ownName + " · " + otherName,
                units -> summary(rows, units),
                Stream.concat(warnings().stream(), advice().stream()).toList(),
                findings,
                table(rows, findings),
                looks,
                Assembly.boxOf(all));
    }

    /** The parts, and then the changes from the largest down. Equal ones are one row. */
    public List<ChangeRow> rows() {
        return ChangeRows.of(diff);
    }

    public List<String> warnings() {
        return Stream.of(revisions.warnings(), diff.warnings(), upAxesWarning())
                .flatMap(List::stream)
                .toList();
    }

    /** Programs turn a part when they write a format with another up axis. */
    private List<String> upAxesWarning() {
        return isMuchChanged()
                        && revisions.shown().document().up()
                                != revisions.other().document().up()
                ? List.of("one file has y up and the other z; if the part was only turned or moved, use Align")
                : List.of();
    }

    private boolean isMuchChanged() {
        Diff.Measured measured = diff.measured;
        return revisions.oldFromNew() == null
                && measured != null
                && measured.comparison().changedFraction() > MOVED_FRACTION;
    }

    private static ResultTable table(List<ChangeRow> rows, List<Finding> findings) {
        return ResultTable.of(
                rows.size(),
                List.of(
                        List.of(
                                ResultColumn.numbering(row -> row + 1),
                                ResultColumn.ofText(
                                        "Change", row -> rows.get(row).kind().title()),
                                ResultColumn.ofPhrases(
                                        "Of", row -> rows.get(row).subject())),
                        ResultColumn.of(
                                        "Count",
                                        Cell.Amount.Kind.COUNT,
                                        row -> Cell.count(rows.get(row).places().size()))
                                .when(rows.stream().anyMatch(row -> row.places().size() > 1)),
                        List.of(ResultColumn.of(
                                "Distance",
                                Cell.Amount.Kind.LENGTH,
                                row -> Cell.length(rows.get(row).distance()))),
                        Finding.positionColumns(findings)));
    }

    public String summary(Units units) {
        return summary(rows(), units);
    }

    /** Its counts are those of the rows, in which a hole is one change however many surfaces it has. */
    private String summary(List<ChangeRow> rows, Units units) {
        Map<Boolean, Integer> counts = rows.stream()
                .collect(Collectors.partitioningBy(
                        ChangeRow::ofWholePart,
                        Collectors.summingInt(row -> row.places().size())));
        int parts = counts.getOrDefault(true, 0);
        Double maximum = diff.maximum();
        String verdict;
        int texts = diff.texts().size();
        if (diff.isSameShape()) {
            verdict = "The same shape" + (maximum == null ? "" : ", within " + units.length(diff.tolerance()));
        } else if (diff.changes().isEmpty()) {
            verdict = NumberText.count(diff.parts().size(), "part", "differs") + ", though the surfaces agree within "
                    + units.length(diff.tolerance());
        } else {
            // The table's other rows, of parts and texts, are changes too.
            verdict = NumberText.count(counts.getOrDefault(false, 0) - texts, "change")
                    + (parts + texts == 0 ? "" : " of shape");
        }
        return verdict
                + (maximum == null
                        ? ""
                        : "; the largest distance is " + units.length(maximum)
                                + (diff.isExact() ? "" : ", measured on facets"))
                + (parts == 0 || diff.changes().isEmpty() ? "" : ". " + NumberText.count(parts, "part", "differs"))
                + (texts == 0 ? "" : ". " + NumberText.count(texts, "text", "differs"))
                + revisions
                        .motion(units)
                        .map(motion -> ". The new revision is " + motion + " onto the old"
                                + (revisions.otherIsOld() ? "; positions are as in the new file" : ""))
                        .orElse("")
                + ".";
    }

    private Optional<String> advice() {
        return isMuchChanged() && upAxesWarning().isEmpty()
                ? Optional.of("much of the surface differs; if the part has been moved, use Align")
                : Optional.empty();
    }

    private static String nameOf(Inspector revision, boolean old) {
        String name = revision.document().name();
        return (old ? "Old: " : "New: ") + (name.isEmpty() ? "nothing" : Quote.printable(name));
    }
}
