package io.github.unhinge.inspect.topology;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.topology.FaceCounts;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The polygons of each part of a model, as a study. */
public final class PartPolygons implements Analysis.Result {
    public static final Analysis<PartPolygons> ANALYSIS = new Analysis<>(
            "Polygons",
            "Counting polygons",
            List.of(),
            (model, values, progress) -> new PartPolygons(model.document().assembly()));

    /** The faces of one instance. */
    public record PartCount(Instance instance, FaceCounts counts) {}

    private final Assembly assembly;

    private PartPolygons(Assembly assembly) {
        if (assembly.faceCount() == 0) {
            throw new RefusedException("the model has no faces to count");
        }
        this.assembly = assembly;
    }

    /** Those of some instances that have faces. */
    public static List<PartCount> of(List<Instance> instances) {
        Map<Mesh, FaceCounts> known = new HashMap<>();
        return instances.stream()
                .filter(each -> each.mesh().faceCount() > 0)
                .map(each -> new PartCount(each, known.computeIfAbsent(each.mesh(), FaceCounts::of)))
                .toList();
    }

    /** Each instance counts. */
    public static FaceCounts total(List<Instance> instances) {
        return of(instances).stream().map(PartCount::counts).reduce(FaceCounts.NONE, FaceCounts::plus);
    }

    /** Such as "468 quads, 32 triangles and no n-gons; 968 triangulated." */
    static String summary(FaceCounts counts) {
        return counts.triangles() == counts.faces()
                ? NumberText.count(counts.triangles(), "triangle") + "."
                : countOrNone(counts.quads(), "quad") + ", " + countOrNone(counts.triangles(), "triangle") + " and "
                        + countOrNone(counts.ngons(), "n-gon") + "; " + NumberText.count(counts.triangulated())
                        + " triangulated.";
    }

    static String countOrNone(long count, String noun) {
        return count == 0 ? "no " + NumberText.noun(0, noun) : NumberText.count(count, noun);
    }

    /** Says which triangles are not the file's, and which parts are left out. */
    static List<String> notesOn(Assembly assembly) {
        List<String> notes = new ArrayList<>(CheckResult.notesOnLeftOut(assembly));
        if (assembly.material().stream().anyMatch(each -> each.body().isExact())) {
            notes.add("the triangles of exact faces come from Unhinge's tessellation, not from the file");
        }
        return notes;
    }

    @Override
    public Study study() {
        List<PartCount> parts = of(assembly.material()).stream()
                .sorted(Comparator.comparingLong(part -> -part.counts().triangulated()))
                .toList();
        PartNames names = new PartNames(assembly);
        String summary = Sentence.capitalised(summary(total(assembly.material())));
        return new Study(
                "Polygons",
                units -> summary,
                notesOn(assembly),
                parts.stream().map(PartPolygons::findingOf).toList(),
                new ResultTable(
                        parts.size(),
                        List.of(
                                ResultColumn.numbering(row -> row + 1),
                                ResultColumn.ofText(
                                        "Part", row -> names.of(parts.get(row).instance())),
                                column("Quads", parts, FaceCounts::quads),
                                column("Triangles", parts, FaceCounts::triangles),
                                column("N-gons", parts, FaceCounts::ngons),
                                column("Triangulated", parts, FaceCounts::triangulated))),
                List.of(new Study.Depiction.Outlines(List.of())),
                assembly.bounds().box());
    }

    private static ResultColumn column(String name, List<PartCount> parts, ToLongFunction<FaceCounts> count) {
        return ResultColumn.of(
                name,
                Cell.Amount.Kind.COUNT,
                row -> Cell.count(count.applyAsLong(parts.get(row).counts())));
    }

    private static Finding findingOf(PartCount part) {
        return new Finding(
                Finding.Kind.PART,
                List.of(new Finding.Place(part.instance().box(), part.instance(), List.of())),
                units -> PartNames.known(part.instance().part()) + ": " + summary(part.counts()),
                "",
                true);
    }
}
