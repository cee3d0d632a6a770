package io.github.unhinge.format.step;

import io.github.unhinge.brep.meshing.FacetedBody;
import io.github.unhinge.brep.meshing.Tessellation;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the tessellated shapes of AP242, whose triangles come one by one, in strips or in fans. */
public final class StepTessellatedShapes {
    private final StepUnits units;
    private final StepColours colours;
    private final Map<Long, List<Vec3>> coordinates = new HashMap<>();
    private final FacetedBody body = new FacetedBody();

    private StepTessellatedShapes(StepUnits units, StepColours colours) {
        this.units = units;
        this.colours = colours;
    }

    static boolean holdsTriangles(StepEntity item) {
        return item.isAny("TESSELLATED_SOLID", "TESSELLATED_SHELL") || isTriangles(item);
    }

    /** Whether it names the exact solid, shell or faces that it stands for. */
    static boolean isLinked(StepEntity item) {
        return isTriangles(item)
                ? item.type().endsWith("FACE") && item.isReference(4)
                : item.isReference(2) || item.findAll(1).limit(1).anyMatch(face -> isTriangles(face) && isLinked(face));
    }

    static Tessellation read(StepEntity item, StepUnits units, StepColours colours) {
        StepTessellatedShapes shapes = new StepTessellatedShapes(units, colours);
        (isTriangles(item) ? List.of(item) : item.entities(1))
                .stream().filter(StepTessellatedShapes::isTriangles).forEach(shapes::add);
        return shapes.body.build(item.is("TESSELLATED_SOLID"));
    }

    public static boolean isTriangles(StepEntity item) {
        return item.type().matches("(COMPLEX_)?TRIANGULATED_(FACE|SURFACE_SET)");
    }

    private void add(StepEntity item) {
        List<Vec3> points = coordinates.computeIfAbsent(
                item.reference(1),
                unread -> item.entity(1, "COORDINATES_LIST")
                        .list(2)
                        .map((list, i) -> StepUnits.coordinates(list.list(i)).times(units.millimetres())));
        List<Vec3> corners = Arrays.stream(cornersOf(item, points.size()))
                .mapToObj(points::get)
                .toList();
        body.add(corners, colours.of(item), item.label(), item.type().endsWith("FACE"));
    }

    /** Three zero-based indices for each triangle, into the item's list of coordinates, whose length is given. */
    public static int[] cornersOf(StepEntity item, int coordinates) {
        int first = item.type().endsWith("FACE") ? 5 : 4;
        int[] chosen = item.has(first) ? indices(item.list(first), coordinates) : null;
        IntList corners = new IntList();
        for (int kind = 1; kind <= (item.type().startsWith("COMPLEX") ? 2 : 1); kind++) {
            for (StepEntity run : item.list(first + kind).map(StepEntity::list)) {
                int[] own = indices(run, chosen == null ? coordinates : chosen.length);
                for (int i = 0; chosen != null && i < own.length; i++) {
                    own[i] = chosen[own[i]];
                }
                for (int i = 2; i < own.length; i++) {
                    // Every other triangle of a strip is reversed, and those of a fan share its first point.
                    corners.add(own[kind == 2 ? 0 : i - 2 + i % 2]);
                    corners.add(own[kind == 2 ? i - 1 : i - 1 - i % 2]);
                    corners.add(own[i]);
                }
            }
        }
        return corners.toArray();
    }

    /** Reads indices into a list of points of a given length, and makes them zero-based. */
    public static int[] indices(StepEntity list, int points) {
        int[] indices = new int[list.size()];
        for (int i = 0; i < indices.length; i++) {
            int index = list.integer(i);
            if (index < 1 || index > points) {
                throw list.fault("it uses point " + index + " of " + points);
            }
            indices[i] = index - 1;
        }
        return indices;
    }
}
