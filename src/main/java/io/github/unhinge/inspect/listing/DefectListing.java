package io.github.unhinge.inspect.listing;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.ModelPurpose;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.LazyFindings;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.stream.Stream;

/** The defects of a model, as a study. There may be millions, so each finding is made when it is asked for. */
public final class DefectListing implements Analysis.Result {
    public static final Analysis<DefectListing> ANALYSIS = new Analysis<>(
            "Defects", "Checking health", List.of(), (model, values, progress) -> new DefectListing(model));

    private final Assembly assembly;
    private final Health health;
    private final ModelPurpose purpose;

    private DefectListing(Inspector model) {
        assembly = model.document().assembly();
        health = model.health();
        purpose = ModelPurpose.of(assembly.material(), model.document());
        if (health.bodies().isEmpty()) {
            throw new RefusedException("the model has no faces to check");
        }
    }

    @Override
    public Study study() {
        List<Defect> defects = health.defects();
        List<Finding> findings = new LazyFindings(defects.size(), index -> findingOf(defects.get(index)));

        String verdict = health.verdict(purpose) + " "
                + (defects.isEmpty() ? "No defects." : NumberText.count(defects.size(), "defect") + ".");
        Study.Depiction.Outlines outlines = Study.Depiction.Outlines.of(findings);
        return new Study(
                "Health",
                units -> verdict,
                Stream.of(CheckResult.notesOnLeftOut(assembly), health.warnings(), outlines.notesFor(findings.size()))
                        .flatMap(List::stream)
                        .toList(),
                findings,
                ResultTable.of(
                        defects.size(),
                        List.of(
                                List.of(
                                        ResultColumn.numbering(row -> row + 1),
                                        ResultColumn.ofText(
                                                "Defect",
                                                row -> defects.get(row).kind().title())),
                                Finding.partColumn(findings, assembly),
                                List.of(
                                        ResultColumn.of(
                                                "Edges",
                                                Cell.Amount.Kind.COUNT,
                                                row -> defects.get(row).countsEdges()
                                                        ? Cell.count(
                                                                defects.get(row).edgeCount())
                                                        : Cell.EMPTY),
                                        ResultColumn.of(
                                                "Across",
                                                Cell.Amount.Kind.LENGTH,
                                                row -> Cell.length(
                                                        findings.get(row).box().diagonal()))),
                                Finding.positionColumns(findings))),
                List.of(outlines),
                assembly.bounds().box());
    }

    private static Finding findingOf(Defect defect) {
        return new Finding(
                Finding.Kind.DEFECT,
                new Finding.Place(Box.of(defect.ends()), defect.instance(), defect.ends()),
                units -> "of " + PartNames.known(defect.instance().part()) + ": " + defect.label());
    }
}
