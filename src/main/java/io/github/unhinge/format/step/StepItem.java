package io.github.unhinge.format.step;

import io.github.unhinge.brep.CadBody;
import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.brep.meshing.Tessellation;
import io.github.unhinge.document.Body;
import io.github.unhinge.task.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An item of a representation that becomes a body, with the units that it is in. */
record StepItem(StepEntity entity, Kind kind, StepUnits units, int colour) {
    /** What it is made of. */
    enum Kind {
        EXACT,
        TRIANGLES,
        WIRES
    }

    /** An item's body, with the faults that were skipped in reading it. */
    record BuiltItem(Optional<Body> body, List<StepException> faults) {}

    static final String[] SOLIDS = {"MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"};

    private static final String[] FACES = {"ADVANCED_FACE", "FACE_SURFACE"};

    /** The bodies in an item: none in a placement, and in a geometric set perhaps one of surfaces and one of curves. */
    static List<StepItem> in(StepEntity item, StepUnits units, int colour) {
        if (item.isAny(SOLIDS)
                || item.isAny(FACES)
                || item.isAny("SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL", "OPEN_SHELL", "CLOSED_SHELL")) {
            return List.of(new StepItem(item, Kind.EXACT, units, colour));
        }
        if (item.isAny("GEOMETRIC_SET", "GEOMETRIC_CURVE_SET")) {
            return Stream.of(Kind.EXACT, Kind.WIRES)
                    .map(kind -> new StepItem(item, kind, units, colour))
                    .filter(each -> each.members().size() > 0)
                    .toList();
        }
        if (item.isAny("EDGE_BASED_WIREFRAME_MODEL", "SHELL_BASED_WIREFRAME_MODEL") || isBoundedCurve(item)) {
            return List.of(new StepItem(item, Kind.WIRES, units, colour));
        }
        return StepTessellatedShapes.holdsTriangles(item)
                ? List.of(new StepItem(item, Kind.TRIANGLES, units, colour))
                : List.of();
    }

    /** Reads and tessellates it, on any thread. */
    BuiltItem build(StepColours colours, TessellationQuality quality, Progress progress) {
        StepTopology topology = new StepTopology(units, colours, progress);
        try {
            Tessellation made = entity.attempt(() -> kind == Kind.TRIANGLES
                    ? StepTessellatedShapes.read(entity, units, colours)
                    : Tessellation.of(read(topology), quality, progress));
            return new BuiltItem(
                    Optional.of(new Body(made.mesh(), made.shape()))
                            .filter(body -> body.mesh().vertexCount() > 0),
                    topology.faults());
        } catch (StepException fault) {
            return new BuiltItem(Optional.empty(), List.of(fault));
        }
    }

    /** The faces, curves or edges that it lists, or itself if it is one. */
    StepEntity members() {
        if (entity.isAny("GEOMETRIC_SET", "GEOMETRIC_CURVE_SET")) {
            Predicate<StepEntity> wanted = kind == Kind.WIRES
                    ? StepItem::isBoundedCurve
                    : each -> each.is("CURVE_BOUNDED_SURFACE") || StepSplines.isSpline(each, "SURFACE");
            return entity.listing(entity.entities(1).stream().filter(wanted));
        }
        if (entity.is("SHELL_BASED_WIREFRAME_MODEL")) {
            return entity.listing(entity.entities(1).stream()
                    .filter(shell -> shell.is("WIRE_SHELL"))
                    .flatMap(shell -> shell.entities(1).stream())
                    .filter(loop -> loop.is("EDGE_LOOP"))
                    .flatMap(loop -> loop.entities(1).stream()));
        }
        return entity.listing(
                entity.is("EDGE_BASED_WIREFRAME_MODEL")
                        ? entity.entities(1).stream().flatMap(set -> set.entities(1).stream())
                        : Stream.of(entity));
    }

    private CadBody read(StepTopology topology) {
        if (kind == Kind.WIRES) {
            return topology.wires(members());
        }
        if (entity.isAny(SOLIDS)) {
            return topology.solid(entity);
        }
        if (entity.isAny("OPEN_SHELL", "CLOSED_SHELL")) {
            return topology.shells(List.of(entity));
        }
        return entity.isAny("SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL")
                ? topology.shells(entity.entities(1))
                : topology.faces(members());
    }

    private static boolean isBoundedCurve(StepEntity item) {
        return item.isAny("TRIMMED_CURVE", "COMPOSITE_CURVE", "POLYLINE", "CIRCLE", "ELLIPSE")
                || StepSplines.isSpline(item, "CURVE");
    }
}
