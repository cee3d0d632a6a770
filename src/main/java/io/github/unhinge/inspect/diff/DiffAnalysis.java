package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Document;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.ParameterValues;
import io.github.unhinge.task.Progress;
import java.util.List;

/** The comparison of a model with another revision of it, as an analysis. */
public record DiffAnalysis(Document other, boolean otherIsOld) implements Analysis.Procedure<DiffStudy> {
    public static final Parameter<Double> TOLERANCE = new Parameter.Length(
            "tolerance",
            "Tolerance",
            "Differences smaller than this distance are ignored. By default, it is the files' own precision.",
            null);

    public static final Parameter<Boolean> ALIGN = new Parameter.OnOff(
            "align", "Align", "Aligns the new revision with the old, by rotation and translation, before comparing.");

    public static final List<Parameter<?>> PARAMETERS = List.of(TOLERANCE, ALIGN);

    public Analysis<DiffStudy> analysis() {
        return new Analysis<>("Changes", "Comparing", PARAMETERS, this);
    }

    public DiffAnalysis swapped() {
        return new DiffAnalysis(other, !otherIsOld);
    }

    @Override
    public DiffStudy run(Inspector model, ParameterValues values, Progress progress) {
        double aligning = values.get(ALIGN) ? 0.4 : 0;
        Revisions revisions = Revisions.of(model, other, otherIsOld, values.get(ALIGN), progress.between(0, aligning));
        return new DiffStudy(
                revisions, revisions.compare(values.find(TOLERANCE).orElse(null), progress.between(aligning, 1)));
    }
}
