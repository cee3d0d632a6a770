package io.github.unhinge.inspect.health;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Part;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out the {@link Health} of some instances, solid by solid. Each body is checked once, however often it is placed.
 * A shell that its own body closes stands by itself, and the open faces of all the instances are welded and checked together.
 */
final class HealthCheck {
    /** Welding more copied faces than this would take too much memory, so then each instance is judged by itself. */
    private static final long MAX_COPIED_FACES = 1_000_000;

    /** What is known of one instance, or of several whose faces close a shell together. */
    private static final class Tally {
        double area;
        double volume;
        boolean hasShell;
        boolean closed = true;
        boolean wound = true;

        void add(Tally other) {
            area += other.area;
            volume += other.volume;
            hasShell |= other.hasShell;
            closed &= other.closed;
            wound &= other.wound;
        }
    }

    private final List<Instance> instances;
    private final Map<Mesh, MeshCheck> checks = new HashMap<>();
    private final List<Tally> tallies;
    private final UnionFind closedTogether;
    private final List<CheckedSurface> surfaces = new ArrayList<>();
    private final List<SortedShell> closedShells = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Defect> unmeshed = new ArrayList<>();

    HealthCheck(List<Instance> all) {
        instances = all.stream()
                .filter(each -> each.isMaterial() && each.mesh().faceCount() > 0)
                .toList();
        List<Mesh> meshes = instances.stream().map(Instance::mesh).distinct().toList();
        Parallel.map(meshes, 10_000, MeshCheck::new).forEach(check -> checks.put(check.mesh, check));
        tallies = Stream.generate(Tally::new).limit(instances.size()).toList();
        closedTogether = new UnionFind(instances.size());
        warnings.addAll(Assembly.caveatsOf(all));
        for (Instance each : all) {
            for (List<Vec3> outline :
                    each.body().shape().map(ExactShape::unmeshed).orElse(List.of())) {
                List<Vec3> ends = outline.isEmpty()
                        ? each.box().edgeEnds()
                        : outline.stream().map(each.worldFromBody()::apply).toList();
                unmeshed.add(new Defect(Defect.Kind.UNMESHED, ends, each));
            }
        }
    }

    Health health() {
        int[] welded = toWeld();
        Map<MeshCheck, MeshCheck> closedParts = new HashMap<>();
        for (int i = 0; i < instances.size(); i++) {
            MeshCheck whole = checkOf(i);
            tallies.get(i).closed = instances
                    .get(i)
                    .body()
                    .shape()
                    .map(shape -> shape.unmeshed().isEmpty())
                    .orElse(true);
            tallies.get(i).area = whole.area(instances.get(i).worldFromBody());
            MeshCheck own = Arrays.binarySearch(welded, i) < 0
                    ? whole
                    : closedParts.computeIfAbsent(whole, HealthCheck::closedPart);
            CheckedSurface surface = CheckedSurface.of(own, instances.get(i));
            surfaces.add(surface);
            for (CheckedShell shell : own.shells()) {
                addShell(surface, shell, List.of(i));
            }
        }
        weld(welded);
        return summary();
    }

    private MeshCheck checkOf(int instance) {
        return Objects.requireNonNull(checks.get(instances.get(instance).mesh()));
    }

    /** The instances whose open faces are to be welded with each other's. */
    private int[] toWeld() {
        Set<MeshCheck> open =
                checks.values().stream().filter(check -> !check.isClosed()).collect(Collectors.toSet());
        int[] welded = IntStream.range(0, instances.size())
                .filter(i -> open.contains(checkOf(i)))
                .toArray();
        long placed = Arrays.stream(welded)
                .mapToLong(i -> checkOf(i).mesh.faceCount())
                .sum();
        if (placed - open.stream().mapToLong(check -> check.mesh.faceCount()).sum() > MAX_COPIED_FACES) {
            warnings.add("the open parts are too many to be joined to each other, so each is judged by itself");
            return new int[0];
        }
        return welded.length > 1 ? welded : new int[0];
    }

    private static MeshCheck closedPart(MeshCheck whole) {
        MeshPrimitives.Builder kept = new MeshPrimitives.Builder();
        IntStream.range(0, whole.mesh.faceCount())
                .filter(face -> !whole.isInOpenShell(face))
                .forEach(face -> kept.copyFace(whole.mesh.elements(), face));
        MeshPrimitives elements = kept.build();
        return new MeshCheck(new Mesh(elements.dropUnused(whole.mesh.positions(), whole.mesh.vertexCount()), elements));
    }

    private void weld(int[] welded) {
        MeshBuilder builder = new MeshBuilder();
        IntList ownerOfFace = new IntList();
        for (int i : welded) {
            builder.addFaces(checkOf(i).mesh, instances.get(i).worldFromBody(), checkOf(i)::isInOpenShell);
            while (ownerOfFace.size() < builder.elementCount()) {
                ownerOfFace.add(i);
            }
        }
        Mesh mesh = builder.build();
        int[] ownerOfVertex = new int[mesh.vertexCount()];
        CheckedSurface surface =
                new CheckedSurface(new MeshCheck(mesh), null, vertex -> instances.get(ownerOfVertex[vertex]));
        surfaces.add(surface);
        Map<CheckedShell, Set<Integer>> owners = new LinkedHashMap<>();
        for (int face = 0; face < ownerOfFace.size(); face++) {
            for (int corner = mesh.faceStart(face); corner < mesh.faceStart(face + 1); corner++) {
                ownerOfVertex[mesh.corners()[corner]] = ownerOfFace.get(face);
            }
            CheckedShell shell = surface.check().shellOf(face);
            if (shell != null) {
                owners.computeIfAbsent(shell, first -> new LinkedHashSet<>()).add(ownerOfFace.get(face));
            }
        }
        owners.forEach((shell, own) -> addShell(surface, shell, List.copyOf(own)));
    }

    private void addShell(CheckedSurface surface, CheckedShell shell, List<Integer> owners) {
        for (int owner : owners) {
            Tally tally = tallies.get(owner);
            tally.hasShell = true;
            tally.closed &= shell.closed();
            tally.wound &= shell.wound();
            if (shell.closed()) {
                closedTogether.join(owners.get(0), owner);
            }
        }
        if (shell.wound()) {
            SortedShell placed = SortedShell.of(surface, shell, instances.get(owners.get(0)));
            closedShells.add(placed);
            tallies.get(owners.get(0)).volume += placed.volume();
        }
    }

    private Health summary() {
        SortedShells solids = new SortedShells(closedShells);

        Tally total = new Tally();
        tallies.forEach(total::add);
        total.closed &= unmeshed.isEmpty();
        Health.BodyHealth whole = bodyOf("", total);
        boolean mixed = !solids.inverted().isEmpty() && closedShells.stream().anyMatch(shell -> shell.volume() > 0);
        solids.overlapWarning()
                .map(found -> mixed || whole.volume() == null ? found : found + "; the volume is the sum of theirs")
                .ifPresent(warnings::add);
        if (mixed && whole.volume() != null) {
            warnings.add("a solid is inside out, so no volume is given for the whole");
        }
        MeshCheck.Counts counts = surfaces.stream()
                .map(surface -> surface.check().counts)
                .reduce(MeshCheck.Counts.NONE, MeshCheck.Counts::plus);
        return new Health(
                whole.watertight(),
                surfaces.stream()
                        .mapToLong(surface -> surface.check().shells().size())
                        .sum(),
                counts.openEdges(),
                counts.holes(),
                counts.nonManifoldEdges(),
                counts.flippedEdges(),
                counts.degenerateFaces(),
                counts.duplicateFaces(),
                whole.area(),
                mixed ? null : whole.volume(),
                new DefectList(unmeshed, solids.inverted(), surfaces),
                solids.inverted().size(),
                counts.closedCracks(),
                bodies(),
                List.copyOf(warnings));
    }

    private List<Health.BodyHealth> bodies() {
        Map<Integer, List<Integer>> groups = IntStream.range(0, instances.size())
                .boxed()
                .collect(Collectors.groupingBy(closedTogether::root, TreeMap::new, Collectors.toList()));
        List<Health.BodyHealth> bodies = new ArrayList<>();
        for (List<Integer> group : groups.values()) {
            Tally tally = new Tally();
            group.forEach(i -> tally.add(tallies.get(i)));
            bodies.add(bodyOf(
                    enclosing(instances.get(group.get(0)), instances.get(group.get(group.size() - 1)))
                            .path(),
                    tally));
        }
        return bodies;
    }

    private static Health.BodyHealth bodyOf(String path, Tally tally) {
        boolean watertight = tally.hasShell && tally.closed;
        return new Health.BodyHealth(path, watertight, tally.area, watertight && tally.wound ? tally.volume : null);
    }

    /** The lowest part that holds two instances, or the first one's file if they are in different files. */
    private static Part enclosing(Instance first, Instance last) {
        Part part = first.part();
        while (part.endInstance() <= last.number() && part.parent() != null) {
            part = part.parent();
        }
        return part;
    }
}
