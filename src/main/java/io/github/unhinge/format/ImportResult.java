package io.github.unhinge.format;

import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Part;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found: geometry, things that it skips on purpose, and damage. Where most of a model is sound it is
 * shown, with a warning of what is missing; otherwise the first fault is the reason for refusing it.
 */
final class ImportResult {
    /** Stands for a vertex that a fault has cost; whatever uses it is lost. */
    static final int DAMAGED = -1;

    private static final int MOST_KINDS = 20;

    /** A fault costs many times what sound data does, and a small packed file can hold tens of millions. */
    private static final long MOST_FAULTS = 1_000_000;

    /** A refusal from wherever a fault is noted, which is mostly in code that cannot otherwise fail. */
    static final class Hopeless extends RuntimeException {
        Hopeless(String placeAndCause) {
            super(placeAndCause);
        }
    }

    private final MeshBuilder mesh = new MeshBuilder();
    private final Map<String, Long> skipped = new LinkedHashMap<>();
    private final Map<String, Long> lost = new LinkedHashMap<>();
    private final Set<String> switchedOff = new HashSet<>();
    private @Nullable String firstFault;
    private long faults;
    private @Nullable Unit unit;

    MeshBuilder mesh() {
        return mesh;
    }

    /** Adds a polygon of three or more of the mesh's vertices, or loses it if one is {@link #DAMAGED}. */
    void addFace(IntList vertices) {
        for (int i = 0; i < vertices.size(); i++) {
            if (vertices.get(i) == DAMAGED) {
                lose(1, "face");
                return;
            }
        }
        mesh.face(vertices);
    }

    void addLine(int from, int to) {
        if (from == DAMAGED || to == DAMAGED) {
            lose(1, "line");
        } else {
            mesh.line(from, to);
        }
    }

    void addPoint(int vertex) {
        if (vertex == DAMAGED) {
            lose(1, "point");
        } else {
            mesh.point(vertex);
        }
    }

    /** Notes the unit that the file states. */
    void setUnit(Unit stated) {
        unit = stated;
    }

    @Nullable
    Unit unit() {
        return unit;
    }

    boolean isDamaged() {
        return faults > 0;
    }

    /** Counts something that the file holds and Unhinge does not draw, named by a singular noun. */
    void skip(String noun) {
        skip(1, noun);
    }

    void skip(long count, String noun) {
        if (count <= 0) {
            return;
        }
        boolean room = skipped.size() < MOST_KINDS || skipped.containsKey(noun);
        skipped.merge(room ? noun : "other item", count, Long::sum);
    }

    /** Notes a part that the file's own program would not show. */
    void markSwitchedOff(String part) {
        switchedOff.add(part);
    }

    /**
     * Notes damage at a place, such as "line 12".
     *
     * @throws Hopeless once there is too much damage to read on
     */
    void fault(String place, String cause) {
        if (faults++ == 0) {
            firstFault = place + ": " + cause;
        }
        if (faults > MOST_FAULTS && faults > mesh.elementCount()) {
            throw new Hopeless(firstFault + " (and more than " + NumberText.count(MOST_FAULTS, "fault") + " in all)");
        }
    }

    /** Counts faces, lines or points that a {@link #fault} has cost. */
    void lose(long count, String noun) {
        // Capped, since the count may be one that a damaged file declares.
        lost.merge(noun, Math.min(count, 1L << 40), Long::sum);
    }

    /** The mesh, if there is enough of it to show. */
    Mesh soundMesh() throws Refusal {
        if (firstFault != null
                && lost.values().stream().mapToLong(Long::longValue).sum() >= mesh.elementCount()) {
            throw new Refusal(firstFault);
        }
        if (mesh.elementCount() == 0) {
            String besides = skipped.isEmpty() ? "" : "; skipped " + list(skipped);
            throw new Refusal("the file holds no faces, lines or points" + besides);
        }
        return mesh.build();
    }

    List<String> warnings(Mesh shown) {
        List<String> warnings = new ArrayList<>();
        if (firstFault != null) {
            String more = faults > 1 ? " (and " + NumberText.count(faults - 1, "more fault") + ")" : "";
            warnings.add(firstFault + more + (lost.isEmpty() ? "" : "; the model is shown without " + list(lost)));
        }
        if (!skipped.isEmpty()) {
            warnings.add("skipped " + list(skipped));
        }
        List<String> off = shown.parts().stream()
                .map(Part::name)
                .filter(switchedOff::contains)
                .toList();
        if (!off.isEmpty()) {
            String more = off.size() > 1 ? " and " + NumberText.count(off.size() - 1, "more layer") : "";
            warnings.add("shown although frozen or switched off: " + Quote.of(off.get(0)) + more);
        }
        return warnings;
    }

    private static String list(Map<String, Long> counts) {
        List<String> items = new ArrayList<>();
        counts.forEach((noun, count) -> items.add(NumberText.count(count, noun)));
        return String.join(", ", items);
    }
}
