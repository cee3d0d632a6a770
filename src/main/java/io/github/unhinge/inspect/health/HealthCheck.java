package io.github.unhinge.inspect.health;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.brep.SurfaceIntegral;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Part;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.inspect.solid.PlacedShell;
import io.github.unhinge.inspect.solid.PlacedShells;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.topology.Shell;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the {@link Health} of some instances from their {@link Solids}. Each body is checked once, however often it is placed. */
final class HealthCheck {
    /** What is known of one instance, or of several whose faces close a shell together. */
    private static final class Tally {
        double area;
        double volume;
        boolean hasShell;
        boolean watertight = true;
        boolean encloses = true;
        boolean exact = true;

        void add(Tally other) {
            area += other.area;
            volume += other.volume;
            hasShell |= other.hasShell;
            watertight &= other.watertight;
            encloses &= other.encloses;
            exact &= other.exact;
        }

        Health.BodyHealth of(String path) {
            return new Health.BodyHealth(path, hasShell && watertight, area, hasShell && encloses ? volume : null);
        }
    }

    private final Solids solids;
    private final List<Instance> instances;
    private final List<Tally> tallies;
    private final UnionFind closedTogether;
    private final List<CheckedSurface> surfaces;
    private final List<String> warnings = new ArrayList<>();
    private final List<Defect> unmeshed = new ArrayList<>();

    HealthCheck(List<Instance> all, Solids solids) {
        this.solids = solids;
        PlacedShells placed = solids.placed();
        instances = placed.instances();
        Map<Body, PlacedSurface> firsts = new LinkedHashMap<>();
        placed.bodies().forEach(each -> firsts.putIfAbsent(each.body(), each));
        Map<Body, MeshCheck> checks = new HashMap<>();
        Parallel.map(
                        List.copyOf(firsts.values()),
                        10_000,
                        each -> Map.entry(
                                each.body(), new MeshCheck(each.body(), shell -> placed.isWelded(each, shell))))
                .forEach(check -> checks.put(check.getKey(), check.getValue()));
        surfaces = placed.bodies().stream()
                .map(each -> new CheckedSurface(Objects.requireNonNull(checks.get(each.body())), each))
                .toList();
        tallies = Stream.generate(Tally::new).limit(instances.size()).toList();
        closedTogether = new UnionFind(instances.size());
        warnings.addAll(Assembly.caveatsOf(all));
        if (placed.areTooManyToWeld()) {
            warnings.add("there are too many open parts to join to each other, so each is checked separately");
        }
        for (Instance each : all) {
            for (List<Vec3> outline :
                    each.body().shape().map(ExactShape::unmeshed).orElse(List.of())) {
                List<Vec3> ends = outline.isEmpty()
                        ? each.box().edgeEnds()
                        : outline.stream().map(each.worldFromBody()::apply).toList();
                unmeshed.add(new Defect(Defect.Kind.UNMESHED, ends, each));
            }
        }
        tallyShells();
        integrate();
    }

    Health health() {
        Tally total = new Tally();
        tallies.forEach(total::add);
        total.watertight &= unmeshed.isEmpty();
        total.encloses &= unmeshed.isEmpty();
        Health.BodyHealth whole = total.of("");
        List<Solid> inverted = solids.all().stream()
                .filter(solid -> solid.kind() == Solid.Kind.INSIDE_OUT)
                .toList();
        boolean mixed =
                !inverted.isEmpty() && solids.all().stream().anyMatch(solid -> solid.kind() == Solid.Kind.CLOSED);
        overlapWarning()
                .map(found -> mixed || whole.volume() == null
                        ? found
                        : found + "; the volume is the sum of" + " their volumes")
                .ifPresent(warnings::add);
        if (mixed && whole.volume() != null) {
            warnings.add("a solid is inside out, so no volume is given for the whole");
        }
        MeshCheck.Counts counts = surfaces.stream()
                .map(surface -> surface.check().counts)
                .reduce(MeshCheck.Counts.NONE, MeshCheck.Counts::plus);
        return new Health(
                whole.watertight(),
                counts.shells(),
                counts.openEdges(),
                counts.holes(),
                counts.nonManifoldEdges(),
                counts.flippedEdges(),
                counts.degenerateFaces(),
                counts.duplicateFaces(),
                whole.area(),
                mixed ? null : whole.volume(),
                !tallies.isEmpty() && total.exact,
                new DefectList(unmeshed, inverted, surfaces),
                inverted.size(),
                counts.closedCracks(),
                bodies(),
                List.copyOf(warnings));
    }

    private void tallyShells() {
        Map<Integer, Integer> indexByNumber = new HashMap<>();
        for (int i = 0; i < instances.size(); i++) {
            indexByNumber.put(instances.get(i).number(), i);
            Tally tally = tallies.get(i);
            tally.area = surfaces.get(i).check().area()
                    * Math.pow(surfaces.get(i).place().scale(), 2);
            tally.watertight = instances
                    .get(i)
                    .body()
                    .shape()
                    .map(shape -> shape.unmeshed().isEmpty())
                    .orElse(true);
            tally.encloses = tally.watertight;
        }
        for (PlacedShell placed : solids.placed().shells()) {
            Shell shell = placed.shell();
            int[] owners = placed.owners().stream()
                    .mapToInt(owner -> Objects.requireNonNull(indexByNumber.get(owner.number())))
                    .toArray();
            for (int owner : owners) {
                Tally tally = tallies.get(owner);
                tally.hasShell = true;
                tally.watertight &= shell.isWatertight();
                tally.encloses &= shell.encloses();
                if (shell.closure() != Shell.Closure.OPEN) {
                    closedTogether.join(owners[0], owner);
                }
            }
            tallies.get(owners[0]).volume += shell.encloses() ? placed.volume() : 0;
        }
    }

    /** Where all the faces that close a solid together are exact, their integrals replace the sums over their triangles. */
    private void integrate() {
        List<Body> bodies = surfaces.stream()
                .map(surface -> surface.place().body())
                .filter(Body::isExact)
                .distinct()
                .toList();
        Map<Body, SurfaceIntegral> integrals = new HashMap<>();
        Parallel.map(
                        bodies,
                        10_000,
                        body -> Map.entry(body, body.shape().orElseThrow().integral()))
                .forEach(each -> integrals.put(each.getKey(), each.getValue()));
        for (List<Integer> group : groups()) {
            boolean integrable = group.stream()
                    .allMatch(i -> integrals.containsKey(surfaces.get(i).place().body()));
            Vec3 apex = instances.get(group.get(0)).box().centre();
            for (int i : group) {
                PlacedSurface place = surfaces.get(i).place();
                Tally tally = tallies.get(i);
                tally.exact = integrable;
                if (integrable) {
                    SurfaceIntegral integral = Objects.requireNonNull(integrals.get(place.body()));
                    tally.exact = integral.exact();
                    tally.area = integral.area() * Math.pow(place.scale(), 2);
                    tally.volume =
                            integral.volumeFrom(place.worldFromBody().inverse().apply(apex))
                                    * Math.pow(place.scale(), 3);
                }
            }
        }
    }

    /** The instances whose faces close shells together. */
    private Collection<List<Integer>> groups() {
        return IntStream.range(0, instances.size())
                .boxed()
                .collect(Collectors.groupingBy(closedTogether::root, TreeMap::new, Collectors.toList()))
                .values();
    }

    private Optional<String> overlapWarning() {
        List<Instance> pair =
                solids.overlaps().firstPair().stream().map(Solid::owner).toList();
        return pair.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        pair.get(0).number() == pair.get(1).number()
                                ? "solids overlap"
                                : "solids overlap, such as "
                                        + Quote.of(PartNames.known(pair.get(0).part())) + " and "
                                        + Quote.of(PartNames.known(pair.get(1).part())));
    }

    private List<Health.BodyHealth> bodies() {

        List<Health.BodyHealth> bodies = new ArrayList<>();
        for (List<Integer> group : groups()) {
            Tally tally = new Tally();
            group.forEach(i -> tally.add(tallies.get(i)));
            bodies.add(tally.of(enclosing(instances.get(group.get(0)), instances.get(group.get(group.size() - 1)))
                    .path()));
        }
        return bodies;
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
