package io.github.unhinge.inspect.uv;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Legend;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.uv.UvLayout;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Sentence;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The UV faults of a model, as a study with a row for each island and fault. */
public final class UvListing implements Analysis.Result {
    public static final Analysis<UvListing> ANALYSIS = new Analysis<>(
            "UVs",
            "Checking UVs",
            List.of(),
            (model, values, progress) -> new UvListing(UvSurvey.required(model, progress)));

    private final UvSurvey survey;
    private final Assembly assembly;
    private final UvFindings findings;

    private UvListing(UvSurvey survey) {
        this.survey = survey;
        assembly = survey.assembly();
        findings = new UvFindings(survey);
    }

    @Override
    public Study study() {
        String verdict = Sentence.of(survey.summary());
        Set<Finding.Kind> kinds = Stream.of(UvFault.values())
                .filter(fault -> survey.facesWith(fault) > 0)
                .map(UvFault::kind)
                .collect(Collectors.toSet());
        return new Study(
                "UVs",
                units -> verdict,
                Stream.concat(CheckResult.notesOnLeftOut(assembly).stream(), survey.notes().stream())
                        .toList(),
                findings,
                table(),
                List.of(
                        findings.isEmpty()
                                ? Study.Depiction.Outlines.of(findings)
                                : new Study.Depiction.KindMap(new Lazy<>(this::paint), kinds)),
                assembly.bounds().box());
    }

    private ResultTable table() {
        IntFunction<FaultGroup> group = findings::groupAt;
        PartNames names = new PartNames(assembly);
        return ResultTable.of(
                findings.size(),
                List.of(
                        List.of(
                                ResultColumn.numbering(row -> row + 1),
                                ResultColumn.ofText(
                                        "Fault",
                                        row -> group.apply(row).fault().kind().title())),
                        ResultColumn.ofText("Part", row -> partOf(group.apply(row), names))
                                .when(assembly.instances().size() > 1),
                        List.of(
                                ResultColumn.of("Island", Cell.Amount.Kind.COUNT, row -> islandOf(group.apply(row))),
                                ResultColumn.of(
                                        "Faces",
                                        Cell.Amount.Kind.COUNT,
                                        row -> Cell.count(findings.faceCount(group.apply(row))))),
                        ResultColumn.ofText("Texture", row -> textureOf(group.apply(row)))
                                .when(assembly.textures().size() > 1),
                        Finding.positionColumns(findings)));
    }

    private String partOf(FaultGroup group, PartNames names) {
        List<Instance> instances = survey.instancesOf(group.body());
        return names.of(instances.get(0)) + NumberText.andMore(instances.size() - 1);
    }

    private static Cell islandOf(FaultGroup group) {
        int island = group.body().uvLayout().islandOf(group.faces()[0]);
        return island == UvLayout.NO_ISLAND ? Cell.EMPTY : Cell.count(island + 1L);
    }

    private static String textureOf(FaultGroup group) {
        return UvSheets.nameOf(group.texture().orElse(null));
    }

    private Inspector paint() {
        SurfacePaint paint = new SurfacePaint().over(assembly);
        for (Body body : survey.counted()) {
            if (body.mesh().faceCount() > 0) {
                Body painted = paintOf(survey.uvsOf(body));
                survey.instancesOf(body).forEach(each -> paint.add(each, painted));
            }
        }
        return paint.build();
    }

    /** A face that is both flipped and overlapping is painted as flipped, so that a mirrored half differs from its twin. */
    private static Body paintOf(BodyUvs uvs) {
        Mesh mesh = uvs.body().mesh();
        int[] colours = new int[mesh.faceCount()];
        Arrays.fill(colours, Legend.QUIET);
        for (UvFault fault : List.of(UvFault.OVERLAPPING, UvFault.FLIPPED, UvFault.COLLAPSED, UvFault.MISSING)) {
            uvs.facesWith(fault).stream()
                    .forEach(face -> colours[face] = fault.kind().colour());
        }
        MeshPrimitives.Builder faces = new MeshPrimitives.Builder();
        for (int face = 0; face < colours.length; face++) {
            faces.corners.addAll(mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1));
            faces.endFace(colours[face]);
        }
        MeshPrimitives built = faces.build();
        return new Body(new Mesh(built.dropUnused(mesh.positions(), mesh.vertexCount()), built));
    }
}
