package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.search.BoxIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Sorts the shells of some instances into solids, their voids, solids that are inside out, and open surfaces. Health,
 * sections, walls, clashes, overhangs and comparisons all take their solids from here. Only material counts.
 */
public final class Solids {
    private final PlacedShells placed;
    private final List<Solid> solids = new ArrayList<>();
    private final BoxIndex boxes;

    public Solids(List<Instance> instances) {
        placed = new PlacedShells(instances.stream()
                .filter(each -> each.isMaterial() && each.mesh().faceCount() > 0)
                .toList());
        Map<PlacedSurface, List<PlacedShell>> open = new LinkedHashMap<>();
        List<PlacedShell> closed = new ArrayList<>();
        for (PlacedShell shell : placed.shells()) {
            (shell.shell().encloses() ? closed : open.computeIfAbsent(shell.surface(), first -> new ArrayList<>()))
                    .add(shell);
        }
        nest(closed);
        open.values().forEach(shells -> solids.add(new Solid(Solid.Kind.OPEN, shells)));
        solids.sort(Comparator.comparingInt(solid -> solid.owner().number()));
        boxes = new BoxIndex(solids.stream().map(Solid::box).toList());
    }

    /** In the order of their instances. */
    public List<Solid> all() {
        return solids;
    }

    /** The shells, and how they were welded. */
    public PlacedShells placed() {
        return placed;
    }

    /** The indices in {@link #all} of the solids whose boxes touch one, rising. */
    public int[] touching(Box box) {
        return Arrays.stream(boxes.touching(box)).sorted().toArray();
    }

    /** The box of all, of which there must be one. */
    public Box box() {
        return boxes.tree().box();
    }

    public boolean areAllClosed() {
        return solids.stream().allMatch(Solid::isClosed);
    }

    /** Whether every answer about them comes from exact surfaces. */
    public boolean areAllExact() {
        return solids.stream().allMatch(Solid::isExact);
    }

    /** Whether a point is inside the triangles of any closed solid. */
    public boolean enclose(Vec3 point) {
        return Arrays.stream(boxes.touching(new Box(point, point)))
                .mapToObj(solids::get)
                .anyMatch(solid -> solid.isClosed() && solid.index().encloses(point));
    }

    /**
     * From the largest shell down. One that faces inward is a void in the smallest solid that holds it, and else inside out.
     * One that faces outward is a solid, unless it lies in an inside-out solid of its own instance, whose void it then is.
     */
    private void nest(List<PlacedShell> closed) {
        closed.sort(Comparator.comparingDouble(shell -> -Math.abs(shell.volume())));
        boolean anyInward = closed.stream().anyMatch(Solids::facesInward);
        BoxIndex index = new BoxIndex(
                anyInward ? closed.stream().map(shell -> shell.surface().box()).toList() : List.of());
        Map<Integer, List<PlacedShell>> byOuter = new LinkedHashMap<>();
        for (int i = 0; i < closed.size(); i++) {
            PlacedShell shell = closed.get(i);
            boolean inward = facesInward(shell);
            Predicate<PlacedShell> isKin = other ->
                    other.owners().get(0).number() == shell.owners().get(0).number();
            Optional<Integer> holder = Arrays.stream(
                            index.touching(shell.surface().box()))
                    .boxed()
                    .filter(other -> byOuter.containsKey(other) && facesInward(closed.get(other)) != inward)
                    .filter(other -> inward || isKin.test(closed.get(other)))
                    .sorted(Comparator.<Integer, Boolean>comparing(other -> !isKin.test(closed.get(other)))
                            .thenComparing(Comparator.reverseOrder()))
                    .filter(other -> holds(closed.get(other), shell))
                    .findFirst();
            byOuter.computeIfAbsent(holder.orElse(i), first -> new ArrayList<>())
                    .add(shell);
        }
        byOuter.values()
                .forEach(shells -> solids.add(
                        new Solid(facesInward(shells.get(0)) ? Solid.Kind.INSIDE_OUT : Solid.Kind.CLOSED, shells)));
    }

    /** A surface that is stored once for each side encloses nothing, whatever sign its rounding has. */
    private static boolean facesInward(PlacedShell shell) {
        return shell.shell().volume() < -1e-12 * Math.pow(shell.shell().box().diagonal(), 3);
    }

    /** Whether one shell holds a few points from all over another, each taken just inside that. */
    private static boolean holds(PlacedShell outer, PlacedShell inner) {
        InstanceIndex around =
                new InstanceIndex(List.of(facesInward(outer) ? outer.surface().turnedOver() : outer.surface()));
        PlacedSurface surface = inner.surface();
        double step = (facesInward(inner) ? 2 : -2)
                * (surface.rounding() + outer.surface().rounding());
        int size = surface.bvh().size();
        int count = Math.min(size, 12);
        return IntStream.range(0, count)
                .mapToObj(i -> surface.triangle(surface.bvh().triangleAt((int) ((long) i * size / count))))
                .allMatch(triangle -> around.encloses(triangle.centroid().plus(step, triangle.unitNormal())));
    }
}
