package io.github.unhinge.inspect.uv;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.task.Cache;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The texel density of each part, as a study. */
public final class DensityListing implements Analysis.Result {
    public static final Analysis<DensityListing> ANALYSIS = new Analysis<>(
            "Texel density",
            "Measuring texel density",
            List.of(),
            (model, values, progress) -> new DensityListing(UvSurvey.required(model, progress)));

    private final Assembly assembly;
    private final List<TexelDensity> rows;

    private DensityListing(UvSurvey survey) {
        assembly = survey.assembly();
        rows = TexelDensity.of(survey);
    }

    /** Such as "from 200 px/m to 512 px/m", over those that have any. Known and assumed sizes of image are never mixed. */
    private static String range(List<TexelDensity> all, Units units) {
        List<TexelDensity> mapped =
                all.stream().filter(each -> each.pixelsPerUnit() > 0).toList();
        long assumed = mapped.stream().filter(TexelDensity::isSizeAssumed).count();
        List<String> texts = mapped.stream()
                .filter(each -> assumed == mapped.size() || !each.isSizeAssumed())
                .sorted(Comparator.comparingDouble(TexelDensity::pixelsPerUnit))
                .map(each -> each.text(units))
                .toList();
        if (texts.isEmpty()) {
            return "none, since no face has UV area";
        }
        String highest = texts.get(texts.size() - 1);
        return (texts.get(0).equals(highest) ? highest : "from " + texts.get(0) + " to " + highest)
                + (assumed == 0
                        ? ""
                        : assumed == mapped.size()
                                ? ", for an assumed image size"
                                : ", where the image's size is known");
    }

    @Override
    public Study study() {
        PartNames names = new PartNames(assembly);
        List<Finding> findings = rows.stream()
                .map(row -> new Finding(
                        Finding.Kind.TEXEL_DENSITY,
                        List.of(new Finding.Place(row.instance().box(), row.instance(), List.of())),
                        units -> "of " + PartNames.known(row.instance().part()) + ": " + row.text(units),
                        "",
                        true))
                .toList();
        Cache<Units, String> summary = new Cache<>(1, units -> "Texel density: " + range(rows, units) + ".");
        return new Study(
                "Texel density",
                summary::get,
                Stream.concat(
                                CheckResult.notesOnLeftOut(assembly).stream(),
                                rows.stream()
                                        .filter(TexelDensity::isSizeAssumed)
                                        .limit(1)
                                        .map(row -> "where a part has no texture, or its size is not known, the"
                                                + " figure is for an image of "
                                                + row.size().width() + " × "
                                                + row.size().height()))
                        .toList(),
                findings,
                new ResultTable(
                        rows.size(),
                        List.of(
                                ResultColumn.numbering(row -> row + 1),
                                ResultColumn.ofText(
                                        "Part", row -> names.of(rows.get(row).instance())),
                                ResultColumn.of(
                                        "Density",
                                        Cell.Amount.Kind.TEXEL_DENSITY,
                                        row -> rows.get(row).cell()),
                                ResultColumn.ofText(
                                        "Texture",
                                        row -> UvSheets.nameOf(rows.get(row).texture())),
                                ResultColumn.ofText(
                                        "Pixels", row -> rows.get(row).sizeText()),
                                ResultColumn.of(
                                        "Area",
                                        Cell.Amount.Kind.AREA,
                                        row -> new Cell.Amount(
                                                Cell.Amount.Kind.AREA,
                                                rows.get(row).area(),
                                                0,
                                                "")))),
                List.of(Study.Depiction.Outlines.of(List.of())),
                assembly.bounds().box());
    }
}
