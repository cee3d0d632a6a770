package io.github.unhinge.inspect.solid;

import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.mesh.topology.Shell;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The shells of some instances. A body's are found once, however often it is placed. A shell that its own body closes
 * stands by itself, and the open faces of all the instances are welded, since together they may close one.
 */
public final class PlacedShells {
    /** Welding more copied faces than this would take too much memory, so then each instance stands by itself. */
    private static final long MAX_COPIED_FACES = 1_000_000;

    /** A body's shells, with the triangles of each closed one, and of all the others together. */
    private static final class BodyShells {
        final List<Shell> all;
        final Map<Integer, Supplier<Bvh>> triangles = new HashMap<>();
        final @Nullable Box openBox;

        BodyShells(Body body) {
            all = body.shells().all();
            openBox = all.stream()
                    .filter(shell -> !shell.encloses())
                    .map(Shell::box)
                    .reduce(Box::union)
                    .orElse(null);
            if (all.stream().map(BodyShells::keyOf).distinct().count() == 1) {
                triangles.put(keyOf(all.get(0)), body::bvh);
                return;
            }
            Map<Integer, IntList> members = new HashMap<>();
            for (int triangle = 0; triangle < body.mesh().triangleCount(); triangle++) {
                Shell shell = body.shells().of(triangle);
                if (shell != null) {
                    members.computeIfAbsent(keyOf(shell), first -> new IntList())
                            .add(triangle);
                }
            }
            members.forEach((key, own) ->
                    triangles.put(key, new Lazy<>(() -> Bvh.of(body.mesh(), own.toArray()))::get));
        }

        static int keyOf(Shell shell) {
            return shell.encloses() ? shell.number() : -1;
        }

        PlacedSurface place(PlacedSurface whole, Shell shell) {
            return whole.part(
                    Objects.requireNonNull(triangles.get(keyOf(shell))),
                    shell.encloses() ? shell.box() : Objects.requireNonNull(openBox));
        }
    }

    private final List<Instance> instances;
    private final Map<Body, BodyShells> byBody = new HashMap<>();
    private final List<PlacedSurface> bodies = new ArrayList<>();
    private final List<PlacedShell> shells = new ArrayList<>();
    private final boolean tooManyToWeld;

    PlacedShells(List<Instance> instances) {
        this.instances = instances;
        List<PlacedSurface> wholes = instances.stream().map(PlacedSurface::of).toList();
        Parallel.map(wholes.stream().map(PlacedSurface::body).distinct().toList(), 10_000, Body::shells);
        List<PlacedSurface> open = wholes.stream()
                .filter(whole -> shellsOf(whole.body()).all.stream().anyMatch(PlacedShells::isOpen))
                .toList();
        tooManyToWeld = open.stream()
                                .mapToLong(whole -> whole.body().mesh().faceCount())
                                .sum()
                        - open.stream()
                                .map(PlacedSurface::body)
                                .distinct()
                                .mapToLong(body -> body.mesh().faceCount())
                                .sum()
                > MAX_COPIED_FACES;
        Set<PlacedSurface> welded = tooManyToWeld || open.size() < 2 ? Set.of() : new HashSet<>(open);
        for (PlacedSurface whole : wholes) {
            bodies.add(whole);
            place(whole, shell -> welded.contains(whole) && isOpen(shell) ? List.of() : List.of(whole.ownerOf(0)));
        }
        if (!welded.isEmpty()) {
            weld(open);
        }
    }

    /** The material that has faces. */
    public List<Instance> instances() {
        return instances;
    }

    /** Each of the {@link #instances} whole, in order; and last, if open faces were welded, the body that they make. */
    public List<PlacedSurface> bodies() {
        return bodies;
    }

    /** Whether a shell of one of the {@link #bodies} has gone into the welded body, which stands for it. */
    public boolean isWelded(PlacedSurface body, Shell shell) {
        return bodies.size() > instances.size() && !body.equals(bodies.get(instances.size())) && isOpen(shell);
    }

    public List<PlacedShell> shells() {
        return shells;
    }

    /** Whether open faces were left unwelded because they are too many. */
    public boolean areTooManyToWeld() {
        return tooManyToWeld;
    }

    private static boolean isOpen(Shell shell) {
        return shell.closure() == Shell.Closure.OPEN;
    }

    private BodyShells shellsOf(Body body) {
        return byBody.computeIfAbsent(body, BodyShells::new);
    }

    /** Adds a body's shells, but for those that have no owners. */
    private void place(PlacedSurface whole, Function<Shell, List<Instance>> ownersOf) {
        BodyShells own = shellsOf(whole.body());
        Map<Integer, PlacedSurface> surfaces = new HashMap<>();
        for (Shell shell : own.all) {
            List<Instance> owners = ownersOf.apply(shell);
            if (!owners.isEmpty()) {
                shells.add(new PlacedShell(
                        shell,
                        owners,
                        surfaces.computeIfAbsent(BodyShells.keyOf(shell), first -> own.place(whole, shell))));
            }
        }
    }

    private void weld(List<PlacedSurface> open) {
        MeshBuilder builder = new MeshBuilder();
        List<Instance> ownerOfFace = new ArrayList<>();
        for (PlacedSurface whole : open) {
            Mesh mesh = whole.body().mesh();
            BitSet faces = new BitSet();
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                Shell shell = whole.body().shells().of(triangle);
                if (shell != null && isOpen(shell)) {
                    faces.set(mesh.triangles().faceOf(triangle));
                }
            }
            builder.addFaces(mesh, whole.worldFromBody(), faces::get);
            ownerOfFace.addAll(
                    Collections.nCopies((int) builder.elementCount() - ownerOfFace.size(), whole.ownerOf(0)));
        }
        Mesh mesh = builder.build();
        Body body = new Body(
                mesh,
                open.stream()
                        .mapToDouble(each -> each.rounding() + each.chordError())
                        .max()
                        .orElseThrow());
        PlacedSurface whole = PlacedSurface.ofWelded(
                body, triangle -> ownerOfFace.get(mesh.triangles().faceOf(triangle)));
        Map<Integer, SortedMap<Integer, Instance>> owners = new HashMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Shell shell = body.shells().of(triangle);
            if (shell != null) {
                Instance owner = whole.ownerOf(triangle);
                owners.computeIfAbsent(shell.number(), first -> new TreeMap<>()).put(owner.number(), owner);
            }
        }
        bodies.add(whole);
        place(
                whole,
                shell -> List.copyOf(
                        Objects.requireNonNull(owners.get(shell.number())).values()));
    }
}
