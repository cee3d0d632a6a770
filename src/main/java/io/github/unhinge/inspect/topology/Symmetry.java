package io.github.unhinge.inspect.topology;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.CheckResult;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.LazyFindings;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A model's best mirror plane across x, y or z. Its findings are the vertices that have no twin in it. */
public final class Symmetry implements Analysis.Result {
    public static final Parameter.Length TOLERANCE = new Parameter.Length(
            "tolerance",
            "Tolerance",
            "The greatest distance between a mirrored vertex and its match. By default, the file's own precision.",
            null);

    public static final Analysis<Symmetry> ANALYSIS = new Analysis<>(
            "Symmetry",
            "Checking symmetry",
            List.of(TOLERANCE, Parameter.ShownParts.INSTANCE),
            (model, values, progress) -> new Symmetry(
                    model.document().assembly(),
                    values.get(Parameter.ShownParts.INSTANCE),
                    values.find(TOLERANCE),
                    progress));

    /** What reflecting a point in doubles may lose, as a fraction of its largest coordinate. */
    private static final double ARITHMETIC = 1e-14;

    /** Up to this many findings are sorted by how far off they are, which takes a search for each. */
    private static final int MAX_SORTED = 50_000;

    private final Assembly assembly;
    /** How many instances the user has hidden, and so left out. */
    private final int hidden;

    private final WorldVertices vertices;
    private final double tolerance;
    private final MirrorSearch search;
    private final MirrorSearch.MirrorMatch match;

    /** The vertices that have no twin, the farthest off first unless they are too many to sort. */
    private final int[] rows;

    /** The median distance of a mirror image from the model; 0 if most vertices have a twin. */
    private final double typicalOffset;

    private Symmetry(Assembly assembly, PartFilter shown, Optional<Double> given, Progress progress) {
        List<Instance> instances = assembly.instances(shown.in(assembly)).stream()
                .filter(Instance::isMaterial)
                .toList();
        hidden = assembly.material().size() - instances.size();
        if (instances.isEmpty()) {
            throw new RefusedException(hidden > 0 ? "every part is hidden" : "the model has no vertices to check");
        }
        this.assembly = assembly;
        vertices = new WorldVertices(instances);
        List<PlacedSurface> surfaces = instances.stream().map(PlacedSurface::of).toList();
        double least = Math.max(1e-100, ARITHMETIC * vertices.box().largestCoordinate());
        // A vertex and its twin have each been rounded.
        double resolved = 2 * Collections.max(Parallel.map(surfaces, 1000, PlacedSurface::rounding));
        tolerance = Math.max(least, given.orElse(resolved));
        List<PlacedSurface> exact =
                surfaces.stream().filter(each -> each.body().isExact()).toList();
        search = new MirrorSearch(
                vertices,
                exact.isEmpty() ? null : new InstanceIndex(exact),
                tolerance,
                Math.max(least, Math.min(tolerance, resolved)) / 10);
        match = search.find(progress);
        rows = match.unmatched().length > MAX_SORTED ? match.unmatched() : farthestFirst(search, match);
        typicalOffset = 2L * match.unmatched().length > vertices.size() ? search.typicalOffset(match.plane()) : 0;
    }

    public MirrorPlane plane() {
        return match.plane();
    }

    /** How many vertices have no twin. Coincident ones count once. */
    public int unmatched() {
        return match.unmatched().length;
    }

    public double tolerance() {
        return tolerance;
    }

    public String verdict(Units units) {
        String plane = plane().axisName() + " = " + units.length(plane().at(), tolerance);
        Units brief = units.withDecimals(null).withDigits(2);
        String within = brief.length(tolerance);
        if (unmatched() == 0) {
            return "Symmetric across " + plane + ", to within " + within + ".";
        }
        String lacking = NumberText.count(unmatched()) + " of " + NumberText.count(vertices.size(), "vertex")
                + " " + NumberText.verb(unmatched(), "has") + " no mirror match across " + plane + ", to within "
                + within
                + ".";
        if (typicalOffset >= tolerance) {
            return "Not symmetric: " + lacking + " Half are off by " + brief.length(typicalOffset) + " or more.";
        }
        return unmatched() > MAX_SORTED
                ? lacking
                : lacking + " The farthest is off by " + brief.length(search.offset(plane(), rows[0])) + ".";
    }

    @Override
    public Study study() {
        List<Finding> findings = new LazyFindings(rows.length, row -> findingOf(rows[row]));
        List<String> notes = new ArrayList<>(CheckResult.notesOnLeftOut(assembly));
        if (hidden > 0) {
            notes.add("without the " + NumberText.count(hidden, "part") + " that you have hidden");
        }
        if (assembly.material().stream().anyMatch(each -> each.body().isExact())) {
            notes.add("the vertices come from Unhinge's tessellation; a vertex is matched if its mirror image"
                    + " lies on an exact face");
        }
        return new Study(
                "Symmetry",
                this::verdict,
                notes,
                findings,
                ResultTable.of(
                        rows.length,
                        List.of(
                                List.of(ResultColumn.numbering(row -> row + 1)),
                                Finding.partColumn(findings, assembly),
                                List.of(ResultColumn.of(
                                        "Off by",
                                        Cell.Amount.Kind.LENGTH,
                                        row -> new Cell.Amount(
                                                Cell.Amount.Kind.LENGTH,
                                                search.offset(plane(), rows[row]),
                                                tolerance / 10,
                                                ""))),
                                Finding.positionColumns(findings))),
                MeshMarks.looks(assembly, findings, marked()),
                assembly.bounds().box());
    }

    private static int[] farthestFirst(MirrorSearch search, MirrorSearch.MirrorMatch match) {
        List<Integer> all = Arrays.stream(match.unmatched()).boxed().toList();
        List<Double> offsets = Parallel.map(all, 200, vertex -> search.offset(match.plane(), vertex));
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -offsets.get(index)))
                .mapToInt(all::get)
                .toArray();
    }

    private Finding findingOf(int vertex) {
        Instance owner = vertices.ownerOf(vertex);
        return new Finding(
                Finding.Kind.NO_TWIN,
                MeshMarks.ofVertex(owner, vertices.ownVertex(vertex)),
                units -> "in " + PartNames.known(owner.part()) + ": off by "
                        + units.length(search.offset(plane(), vertex), tolerance / 10));
    }

    private List<MeshMarks.MarkedItems> marked() {
        Map<Integer, IntList> byOwner = new LinkedHashMap<>();
        for (int vertex : match.unmatched()) {
            byOwner.computeIfAbsent(vertices.ownerOf(vertex).number(), first -> new IntList())
                    .add(vertices.ownVertex(vertex));
        }
        return byOwner.entrySet().stream()
                .map(each -> new MeshMarks.MarkedItems(
                        assembly.instances().get(each.getKey()),
                        Finding.Kind.NO_TWIN,
                        each.getValue().toArray()))
                .toList();
    }
}
