package io.github.unhinge.inspect.topology;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.LazyFindings;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.topology.FaceCounts;
import io.github.unhinge.mesh.topology.FaceKind;
import io.github.unhinge.mesh.topology.PolygonTopology;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Sentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A model's polygons and valences. Its findings are the faces that are not flat convex quads, and the poles. */
public final class Topology implements Analysis.Result {
    public static final Parameter.AcuteAngle FOLD = new Parameter.AcuteAngle(
            "non-planar",
            "Non-planar beyond",
            "A face that is folded by more than this angle is non-planar. By default, 30.",
            PolygonTopology.USUAL_FOLD);

    public static final Analysis<Topology> ANALYSIS = new Analysis<>(
            "Topology",
            "Checking topology",
            List.of(FOLD),
            (model, values, progress) -> new Topology(model.document().assembly(), values.get(FOLD)));

    /** The gravest first. */
    private static final List<Finding.Kind> KINDS = List.of(
            Finding.Kind.REVERSED_NORMALS,
            Finding.Kind.CONCAVE,
            Finding.Kind.NON_PLANAR,
            Finding.Kind.NGON,
            Finding.Kind.TRIANGLE,
            Finding.Kind.POLE);

    /** What one body has. A face is listed under one kind of shape, but is counted as non-planar even if it is concave. */
    private record BodySurvey(Map<Finding.Kind, int[]> items, Map<Integer, Long> valences, int nonPlanar) {}

    private final Assembly assembly;
    private final double mostFold;
    private final List<Instance> instances;
    private final FaceCounts counts;
    private final Map<Body, BodySurvey> surveys = new HashMap<>();
    private final SortedMap<Integer, Long> valences = new TreeMap<>();
    private final List<MeshMarks.MarkedItems> marked = new ArrayList<>();

    /** The valences of the poles where parts meet, by instance and vertex. */
    private final Map<Instance, Map<Integer, Integer>> jointPoles = new LinkedHashMap<>();

    private Topology(Assembly assembly, double mostFold) {
        if (assembly.faceCount() == 0) {
            throw new RefusedException("the model has no faces, and so no topology");
        }
        InstanceIndex.checkSize(assembly.material());
        this.assembly = assembly;
        this.mostFold = mostFold;
        instances = assembly.material().stream()
                .filter(each -> each.mesh().faceCount() > 0)
                .toList();
        counts = PartPolygons.total(instances);
        for (Instance each : instances) {
            surveyOf(each).valences().forEach((valence, count) -> valences.merge(valence, count, Long::sum));
        }
        for (PartJoints.JointVertex joint : PartJoints.of(instances)) {
            valences.merge(joint.valence(), 1L, Long::sum);
            if (!joint.instance().mesh().elements().isTessellation()
                    && PolygonTopology.isPole(joint.valence(), counts)) {
                jointPoles
                        .computeIfAbsent(joint.instance(), first -> new TreeMap<>())
                        .put(joint.vertex(), joint.valence());
            }
        }
        for (Finding.Kind kind : KINDS) {
            instances.forEach(each -> mark(each, kind, surveyOf(each).items().getOrDefault(kind, new int[0])));
        }
        jointPoles.forEach((instance, poles) -> mark(
                instance,
                Finding.Kind.POLE,
                poles.keySet().stream().mapToInt(vertex -> vertex).toArray()));
    }

    public FaceCounts counts() {
        return counts;
    }

    /** How many of the welded vertices that are on no border have each number of edges. */
    public SortedMap<Integer, Long> valences() {
        return Collections.unmodifiableSortedMap(valences);
    }

    public long poles() {
        return count(Finding.Kind.POLE);
    }

    public long concaveFaces() {
        return count(Finding.Kind.CONCAVE);
    }

    /** The faces whose normals in the file all point to their backs. */
    public long reversedNormalFaces() {
        return count(Finding.Kind.REVERSED_NORMALS);
    }

    public long nonPlanarFaces() {
        return instances.stream().mapToLong(each -> surveyOf(each).nonPlanar()).sum();
    }

    /** The angle, in degrees, beyond which a face is non-planar. */
    public double mostFold() {
        return mostFold;
    }

    /** Why the figures may not be what they seem, a clause each. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(PartPolygons.notesOn(assembly));
        List<Boolean> triangulated = instances.stream()
                .filter(each -> !each.mesh().elements().isTessellation())
                .map(each -> each.body().polygons().counts().isMostlyTriangles())
                .distinct()
                .toList();
        if (triangulated.contains(true)) {
            notes.add((triangulated.size() == 1
                            ? "the mesh is triangulated, so "
                            : "in the parts that are triangulated, ")
                    + "triangles are not listed, and a pole has fewer than 4 edges or more than 8");
        }
        return notes;
    }

    @Override
    public Study study() {
        long[] starts = new long[marked.size() + 1];
        for (int i = 0; i < marked.size(); i++) {
            starts[i + 1] = starts[i] + marked.get(i).items().length;
        }
        IntFunction<TopologyRow> rows = row -> {
            int found = Arrays.binarySearch(starts, row);
            int index = found < 0 ? -found - 2 : found;
            return rowOf(marked.get(index), (int) (row - starts[index]));
        };
        List<Finding> findings = new LazyFindings(
                (int) Math.min(Integer.MAX_VALUE, starts[marked.size()]),
                row -> rows.apply(row).finding());
        String summary = summary();
        return new Study(
                "Topology",
                units -> summary,
                notes(),
                findings,
                ResultTable.of(
                        findings.size(),
                        List.of(
                                List.of(
                                        ResultColumn.numbering(row -> row + 1),
                                        ResultColumn.ofText(
                                                "Finding",
                                                row -> rows.apply(row).kind().title())),
                                Finding.partColumn(findings, assembly),
                                List.of(ResultColumn.of(
                                        "Edges",
                                        Cell.Amount.Kind.COUNT,
                                        row -> Cell.count(rows.apply(row).edges()))),
                                ResultColumn.of(
                                                "Fold",
                                                Cell.Amount.Kind.ANGLE,
                                                row -> rows.apply(row).foldCell())
                                        .when(counts.triangles() < counts.faces()),
                                Finding.positionColumns(findings))),
                MeshMarks.looks(assembly, findings, marked),
                assembly.bounds().box());
    }

    /** A face, with its sides and its fold, or a pole, with its edges. */
    private record TopologyRow(Instance instance, Finding.Kind kind, int item, int edges, double fold) {
        Finding finding() {
            return new Finding(
                    kind,
                    kind == Finding.Kind.POLE ? MeshMarks.ofVertex(instance, item) : MeshMarks.ofFace(instance, item),
                    units -> "in " + PartNames.known(instance.part()) + ": " + NumberText.count(edges, "edge"));
        }

        Cell foldCell() {
            return kind == Finding.Kind.POLE || edges == 3
                    ? Cell.EMPTY
                    : new Cell.Amount(Cell.Amount.Kind.ANGLE, fold, 0.1, "");
        }
    }

    private TopologyRow rowOf(MeshMarks.MarkedItems items, int index) {
        Instance instance = items.instance();
        PolygonTopology polygons = instance.body().polygons();
        int item = items.items()[index];
        if (items.areVertices()) {
            int valence = jointPoles.getOrDefault(instance, Map.of()).getOrDefault(item, polygons.valence(item));
            return new TopologyRow(instance, items.kind(), item, valence, 0);
        }
        int sides = instance.mesh().faceStart(item + 1) - instance.mesh().faceStart(item);
        return new TopologyRow(instance, items.kind(), item, sides, polygons.fold(item));
    }

    private String summary() {
        if (instances.stream().allMatch(each -> each.mesh().elements().isTessellation())) {
            return PartPolygons.summary(counts);
        }
        String shapes = counts.triangles() == counts.faces()
                ? ""
                : ", " + PartPolygons.countOrNone(concaveFaces(), "concave face") + " and "
                        + PartPolygons.countOrNone(nonPlanarFaces(), "face") + " non-planar beyond "
                        + NumberText.brief(mostFold) + "°";
        return Sentence.capitalised(PartPolygons.summary(counts)) + " "
                + Sentence.of(PartPolygons.countOrNone(poles(), "pole") + shapes)
                + (reversedNormalFaces() == 0
                        ? ""
                        : " The normals of " + NumberText.count(reversedNormalFaces(), "face") + " are reversed.");
    }

    private long count(Finding.Kind kind) {
        return marked.stream()
                .filter(each -> each.kind() == kind)
                .mapToLong(each -> each.items().length)
                .sum();
    }

    private void mark(Instance instance, Finding.Kind kind, int[] items) {
        if (items.length > 0) {
            marked.add(new MeshMarks.MarkedItems(instance, kind, items));
        }
    }

    private BodySurvey surveyOf(Instance instance) {
        return surveys.computeIfAbsent(instance.body(), this::survey);
    }

    private BodySurvey survey(Body body) {
        Progress.stopIfCancelled();
        PolygonTopology polygons = body.polygons();
        Map<Finding.Kind, IntList> faces = new EnumMap<>(Finding.Kind.class);
        FaceKind usual = polygons.counts().isMostlyTriangles() ? FaceKind.TRIANGLE : FaceKind.QUAD;
        int nonPlanar = 0;
        for (int face = 0; face < body.mesh().faceCount(); face++) {
            FaceKind kind = polygons.kindOf(face, mostFold);
            nonPlanar += polygons.fold(face) > mostFold ? 1 : 0;
            if (kind != FaceKind.QUAD && kind != usual) {
                faces.computeIfAbsent(Finding.Kind.valueOf(kind.name()), first -> new IntList())
                        .add(face);
            }
        }
        Map<Finding.Kind, int[]> items = new EnumMap<>(Finding.Kind.class);
        faces.forEach((kind, list) -> items.put(kind, list.toArray()));
        items.put(Finding.Kind.POLE, polygons.poles());
        items.put(
                Finding.Kind.REVERSED_NORMALS,
                IntStream.range(0, body.mesh().faceCount())
                        .filter(face -> Polygons.hasReversedNormals(body.mesh(), face))
                        .toArray());
        Map<Integer, Long> own = IntStream.range(0, body.mesh().vertexCount())
                .filter(polygons::isInner)
                .boxed()
                .collect(Collectors.groupingBy(polygons::valence, Collectors.counting()));
        return new BodySurvey(items, own, nonPlanar);
    }
}
