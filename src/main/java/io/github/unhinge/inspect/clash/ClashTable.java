package io.github.unhinge.inspect.clash;

import io.github.unhinge.document.PartNames;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of clashes, followed by those of places where faces cross within a solid. */
final class ClashTable {
    private ClashTable() {}

    static ResultTable of(List<Clash> clashes, List<Finding> findings, PartNames names) {
        int size = findings.size();
        IntFunction<Optional<Clash>> clash =
                row -> row < clashes.size() ? Optional.of(clashes.get(row)) : Optional.empty();
        return ResultTable.of(
                size,
                List.of(
                        List.of(ResultColumn.numbering(row -> row + 1)),
                        ResultColumn.ofText(
                                        "Part",
                                        row -> clash.apply(row)
                                                .map(each -> names.of(each.first()))
                                                .orElse(""))
                                .ifUsedIn(size),
                        ResultColumn.ofText(
                                        "Other part",
                                        row -> clash.apply(row)
                                                .map(each -> otherName(each, names))
                                                .orElse(""))
                                .ifUsedIn(size),
                        ResultColumn.of(
                                        "Depth",
                                        Cell.Amount.Kind.LENGTH,
                                        row -> clash.apply(row)
                                                .map(each -> Cell.length(each.depth()))
                                                .orElse(Cell.EMPTY))
                                .ifUsedIn(size),
                        ResultColumn.of(
                                        "Volume",
                                        Cell.Amount.Kind.VOLUME,
                                        row -> clash.apply(row)
                                                .map(Clash::volumeCell)
                                                .orElse(Cell.EMPTY))
                                .ifUsedIn(size),
                        ResultColumn.ofText(
                                        "Remark",
                                        row -> clash.apply(row)
                                                .map(ClashTable::remark)
                                                .orElse("faces cross within a solid"))
                                .ifUsedIn(size),
                        Finding.positionColumns(findings)));
    }

    private static String otherName(Clash clash, PartNames names) {
        return clash.first().number() == clash.second().number()
                ? "another solid of the same part"
                : names.of(clash.second());
    }

    private static String remark(Clash clash) {
        return clash.volume() == null
                ? "faces cross"
                : Stream.of(clash.uncertainty(), clash.exact() ? "" : "on facets")
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
    }
}
