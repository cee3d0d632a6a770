package io.github.unhinge.format.reader;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.FileCamera;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.pmi.PmiUse;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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

    private final TessellationQuality quality;
    private final ImportScope scope;
    private final PreviewRequest preview;
    private final MeshBuilder mesh = new MeshBuilder();
    private final Map<String, Long> skipped = new LinkedHashMap<>();
    private final Map<String, Long> lost = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final ObjectGroups groups = new ObjectGroups(mesh);
    private @Nullable List<Node> nodes;
    private long elementsInNodes;
    private @Nullable String firstFault;
    private long faults;
    private String firstAttributeError = "";
    private long attributeErrors;
    private @Nullable Unit unit;
    private @Nullable Unit authorsUnit;
    private @Nullable UpAxis up;
    private boolean rigged;
    private final List<FileCamera> cameras = new ArrayList<>();
    private final List<PmiUse> pmi = new ArrayList<>();

    public ImportResult(TessellationQuality quality) {
        this(quality, ImportScope.WHOLE, PreviewRequest.NONE);
    }

    public ImportResult(TessellationQuality quality, ImportScope scope, PreviewRequest preview) {
        this.quality = quality;
        this.scope = scope;
        this.preview = preview;
    }

    public ImportScope scope() {
        return scope;
    }

    public PreviewRequest preview() {
        return preview;
    }

    /** How finely exact shapes are to be tessellated. */
    public TessellationQuality quality() {
        return quality;
    }

    /** Where a reader of a format with no instances puts its geometry. */
    public MeshBuilder mesh() {
        return mesh;
    }

    public ObjectGroups groups() {
        return groups;
    }

    /** Sets the tree for a format with instances. It replaces anything in {@link #mesh}. */
    public void setNodes(List<Node> top) {
        nodes = top;
    }

    /** Counts valid faces, lines and points that are in nodes. */
    public void countElements(long count) {
        elementsInNodes += count;
    }

    public long elementCount() {
        return mesh.elementCount() + elementsInNodes;
    }

    /**
     * Adds one vertex as a point, two as a line, and more as a face. If any is {@link #DAMAGED}, the element is counted
     * as lost.
     *
     * @return whether a face was added
     */
    public boolean addElement(IntList vertices) {
        return addElement(vertices, mesh);
    }

    /** As {@link #addElement(IntList)}, for the vertices of another builder. */
    public boolean addElement(IntList vertices, MeshBuilder to) {
        for (int i = 0; i < vertices.size(); i++) {
            if (vertices.get(i) == DAMAGED) {
                lose(1, vertices.size() == 1 ? "point" : vertices.size() == 2 ? "line" : "face");
                return false;
            }
        }
        switch (vertices.size()) {
            case 0 -> {}
            case 1 -> to.point(vertices.get(0));
            case 2 -> to.line(vertices.get(0), vertices.get(1));
            default -> to.face(vertices);
        }
        return vertices.size() > 2;
    }

    public void addPolyline(IntList vertices) {
        for (int i = 1; i < vertices.size(); i++) {
            if (vertices.get(i - 1) == DAMAGED || vertices.get(i) == DAMAGED) {
                lose(1, "line");
            } else {
                mesh.line(vertices.get(i - 1), vertices.get(i));
            }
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

    /** For a reader that converts lengths to {@link #unit}: the unit that the file has them in. */
    public void setAuthorsUnit(Unit written) {
        authorsUnit = written;
    }

    public @Nullable Unit authorsUnit() {
        return authorsUnit;
    }

    /** For a file that states its up axis. */
    public void setUp(UpAxis stated) {
        up = stated;
    }

    public UpAxis upOr(UpAxis usual) {
        return up == null ? usual : up;
    }

    /** For a file in which a skeleton or morph targets deform a mesh. */
    public void markRigged() {
        rigged = true;
    }

    public boolean isRigged() {
        return rigged;
    }

    public void addCamera(FileCamera camera) {
        if (cameras.size() < FileCamera.MAX_IN_A_FILE) {
            cameras.add(camera);
        } else {
            skip("camera");
        }
    }

    public List<FileCamera> cameras() {
        return cameras;
    }

    public void addPmi(PmiUse use) {
        pmi.add(use);
    }

    public List<PmiUse> pmi() {
        return pmi;
    }

    public boolean isDamaged() {
        return faults > 0;
    }

    /** Counts the materials that can be seen through, which are drawn opaque or cut out. */
    public void skipTransparency(long materials) {
        skip(materials, "transparency setting");
    }

    /** Records that a mesh has more than one set of UVs. */
    public void skipOtherUvs() {
        warn("only one set of UVs is read; any other, such as a lightmap's, is left out");
    }

    /** Records normals or UVs that cannot be read. The faces are whole without them, so it is not a fault. */
    public void loseAttribute(String placeAndCause) {
        if (attributeErrors++ == 0) {
            firstAttributeError = placeAndCause;
        }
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

    /** Records something that the user should know, and that is no fault of the file. */
    public void warn(String sentence) {
        warnings.add(sentence);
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
        if (faults > MAX_FAULTS && faults > elementCount()) {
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
        if (count > 0) {
            lost.merge(noun, Math.min(count, 1L << 40), Long::sum);
        }
    }

    /** Builds the file's top node, or refuses the file if it is empty or has lost at least half of its elements. */
    public Node buildRoot(String name) throws BadFileException {
        if (firstFault != null
                && lost.values().stream().mapToLong(Long::longValue).sum() >= elementCount()) {
            throw new BadFileException(firstFault);
        }
        if (elementCount() == 0 && !cameras.isEmpty()) {
            warn("the file holds cameras, and no faces, lines or points");
            return Node.group(name, List.of());
        }
        if (elementCount() == 0) {
            String besides = skipped.isEmpty() ? "" : "; skipped " + list(skipped);
            throw new BadFileException("the file holds no faces, lines or points" + besides);
        }
        List<Node> top = nodes != null ? nodes : groups.build();
        return top.size() == 1 && top.get(0).name().equals(Node.UNNAMED)
                ? top.get(0).named(name)
                : Node.group(name, top);
    }

    /** The first fault, with a count of the others; null if there is none. */
    public @Nullable String faultSummary() {
        return faults > 1 ? firstFault + " (and " + NumberText.count(faults - 1, "more fault") + ")" : firstFault;
    }

    public List<String> warnings(Node root) {
        List<String> all = new ArrayList<>();
        if (firstFault != null) {
            all.add(faultSummary() + (lost.isEmpty() ? "" : "; the model is shown without " + list(lost)));
        }
        if (attributeErrors > 0) {
            String more = attributeErrors > 1 ? " (and " + NumberText.count(attributeErrors - 1) + " more)" : "";
            all.add(firstAttributeError + more + "; the faces are shown without those normals or UVs");
        }
        if (!skipped.isEmpty()) {
            all.add("skipped " + list(skipped));
        }
        all.addAll(warnings);
        NodeRole.auxiliaryWarning(root).ifPresent(all::add);
        NodeRole.cutterWarning(root.leaves().stream()).ifPresent(all::add);
        return all;
    }

    private static String list(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .map(entry -> NumberText.count(entry.getValue(), entry.getKey()))
                .collect(Collectors.joining(", "));
    }
}
