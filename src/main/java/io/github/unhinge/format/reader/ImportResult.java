package io.github.unhinge.format.reader;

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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a reader finds: geometry, things that it skips on purpose, and faults. A model that is mostly intact is
 * shown with a warning of what is missing. Otherwise the first fault becomes the reason for refusing it.
 */
public final class ImportResult {
    /** The vertex number of a vertex that could not be read. Any element that uses it is counted as lost. */
    public static final int DAMAGED = -1;

    private static final int MAX_KINDS = 20;

    /**
     * Recording a fault is far slower than reading good data, and a small compressed file can hold tens of millions.
     */
    private static final long MAX_FAULTS = 1_000_000;

    /** Ends the load. It is unchecked because faults are mostly recorded by code that cannot otherwise fail. */
    public static final class TooManyFaultsException extends RuntimeException {
        TooManyFaultsException(String placeAndCause) {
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

    public MeshBuilder mesh() {
        return mesh;
    }

    /** Adds a polygon of three or more of the mesh's vertices, or loses it if one is {@link #DAMAGED}. */
    public void addFace(IntList vertices) {
        for (int i = 0; i < vertices.size(); i++) {
            if (vertices.get(i) == DAMAGED) {
                lose(1, "face");
                return;
            }
        }
        mesh.face(vertices);
    }

    /** Adds one vertex as a point, two as a line, and more as a face. */
    public void addElement(IntList vertices) {
        switch (vertices.size()) {
            case 1 -> addPoint(vertices.get(0));
            case 2 -> addPolyline(vertices);
            default -> addFace(vertices);
        }
    }

    public void addPolyline(IntList vertices) {
        for (int i = 1; i < vertices.size(); i++) {
            addLine(vertices.get(i - 1), vertices.get(i));
        }
    }

    public void addLine(int from, int to) {
        if (from == DAMAGED || to == DAMAGED) {
            lose(1, "line");
        } else {
            mesh.line(from, to);
        }
    }

    public void addPoint(int vertex) {
        if (vertex == DAMAGED) {
            lose(1, "point");
        } else {
            mesh.point(vertex);
        }
    }

    public void setUnit(Unit stated) {
        unit = stated;
    }

    @Nullable
    public Unit unit() {
        return unit;
    }

    public boolean isDamaged() {
        return faults > 0;
    }

    /** Counts something that the file holds and Unhinge does not draw, named by a singular noun. */
    public void skip(String noun) {
        skip(1, noun);
    }

    public void skip(long count, String noun) {
        if (count <= 0) {
            return;
        }
        boolean room = skipped.size() < MAX_KINDS || skipped.containsKey(noun);
        skipped.merge(room ? noun : "other item", count, Long::sum);
    }

    /** Records that the program which wrote the file would hide this part. */
    public void markSwitchedOff(String part) {
        switchedOff.add(part);
    }

    /** Records damage at a place, such as "line 12". */
    public void fault(String place, String cause) {
        fault(place + ": " + cause);
    }

    /** Records damage. Once there is too much of it to read on, throws {@link TooManyFaultsException}. */
    public void fault(String placeAndCause) {
        if (faults++ == 0) {
            firstFault = placeAndCause;
        }
        if (faults > MAX_FAULTS && faults > mesh.elementCount()) {
            throw new TooManyFaultsException(
                    firstFault + " (and more than " + NumberText.count(MAX_FAULTS, "fault") + " in all)");
        }
    }

    /** Records that the file ends before all the items that it declares. */
    public void cutOff(String place, long read, long declared, String noun) {
        String all = NumberText.count(declared, noun);
        fault(place, "the file is cut off after " + NumberText.count(read) + " of its " + all);
    }

    /** Records a fault that costs one item, named by a singular noun. */
    public void lose(String noun, String place, String cause) {
        fault(place, cause);
        lose(1, noun);
    }

    /** Counts the faces, lines or points that are missing because of a {@link #fault}, named by a singular noun. */
    public void lose(long count, String noun) {
        // The count is capped so that sums cannot overflow, since a damaged file may declare any number.
        lost.merge(noun, Math.min(count, 1L << 40), Long::sum);
    }

    /** Builds the mesh, or refuses the file if it is empty or has lost at least half of its elements. */
    public Mesh buildMesh() throws BadFileException {
        if (firstFault != null
                && lost.values().stream().mapToLong(Long::longValue).sum() >= mesh.elementCount()) {
            throw new BadFileException(firstFault);
        }
        if (mesh.elementCount() == 0) {
            String besides = skipped.isEmpty() ? "" : "; skipped " + list(skipped);
            throw new BadFileException("the file holds no faces, lines or points" + besides);
        }
        return mesh.build();
    }

    public List<String> warnings(Mesh shown) {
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
        return counts.entrySet().stream()
                .map(entry -> NumberText.count(entry.getValue(), entry.getKey()))
                .collect(Collectors.joining(", "));
    }
}
