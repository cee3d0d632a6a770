package io.github.unhinge.format.instancing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.PartMaterial;
import io.github.unhinge.document.drafting.Drafting;
import io.github.unhinge.document.drafting.DrawnText;
import io.github.unhinge.document.drafting.EntityLineType;
import io.github.unhinge.document.drafting.HatchLines;
import io.github.unhinge.document.drafting.LineRuns;
import io.github.unhinge.document.drafting.RunStyle;
import io.github.unhinge.document.drafting.StrokeFont;
import io.github.unhinge.document.pmi.PartPmi;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.NumberChecks;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.ColourList;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.build.AttributeTable;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Geometry in its own coordinates, with references to other prototypes in it: a glTF node or mesh, a 3MF object or a DXF
 * block. Its geometry becomes one body, however often {@link TreeBuilder} places it.
 */
public final class Prototype {
    /**
     * The error of a posed vertex, in steps of a float. The stored vertex has one, and each joint above it may add another;
     * a hand is about this many joints from the root.
     */
    private static final int POSED_FLOAT_STEPS = 16;

    private record Piece(Prototype prototype, int colour) {}

    /** Annotations, which may have coordinates of their own. */
    record Annotated(PartPmi pmi, Transform prototypeFromPmi) {}

    private final List<Reference> references = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final PointList positions = new PointList();
    private final ColourList vertexColours = new ColourList();

    /** For each element, its vertex count followed by its vertex indices. */
    private final IntList elements = new IntList();

    private final ColourList colours = new ColourList();
    /** For each triangle that blends colours of its own, its number among the elements and its three colours. */
    private final IntList blends = new IntList();

    /** Null unless it belongs to a drawing. */
    private @Nullable LineRuns runs;

    private final List<DrawnText> texts = new ArrayList<>();
    private final List<HatchLines> hatches = new ArrayList<>();
    private long hatchLines;
    private long letters;
    private boolean isAnnotation;
    private boolean isPosed;
    private int lineCount;
    private int colour = Rgb.NONE;
    private int elementCount;
    private long faceCorners;
    private @Nullable AttributeTable attributes;
    private @Nullable TextureMap textureMap;
    private @Nullable Body finished;
    private PartMaterial material = PartMaterial.NONE;

    /** Sets what its bodies are made of, and those below it that are not listed as other parts. */
    public void setMaterial(PartMaterial stated) {
        material = stated;
    }

    PartMaterial material() {
        return material;
    }

    private @Nullable Annotated annotated;

    /** A prototype for a drawing's text, dimensions and the like. */
    public static Prototype forAnnotations() {
        Prototype annotations = new Prototype();
        annotations.isAnnotation = true;
        return annotations;
    }

    /** An empty prototype of the same kind. */
    Prototype emptyCopy() {
        return isAnnotation ? forAnnotations() : new Prototype();
    }

    /** Sets what the lines that follow stand for. A curve's chords must be added in order. */
    public void setRunStyle(RunStyle style) {
        runs = runs == null ? new LineRuns() : runs;
        runs.start(lineCount, style);
    }

    List<DrawnText> texts() {
        return texts;
    }

    void addText(DrawnText text) {
        texts.add(text);
        letters += text.words().length();
    }

    void addHatch(List<HatchLines> families, long lines) {
        hatches.addAll(families);
        hatchLines += lines;
    }

    public void moveVertex(int vertex, Vec3 position) {
        positions.set(vertex, position);
    }

    /** Says that a skin or a morph has computed its vertices from floats, so that their digits do not show their rounding. */
    public void markPosed() {
        isPosed = true;
    }

    /** Sets a finished body, which replaces any geometry. */
    public void setBody(Body body) {
        finished = body;
    }

    /** Adds a vertex without welding it, and returns its number, counted from 0. */
    public int vertex(Vec3 position) {
        return vertex(position, Rgb.NONE);
    }

    /** An element whose vertices have colours takes their mean. */
    public int vertex(Vec3 position, int rgb) {
        positions.add(position);
        vertexColours.add(rgb);
        return positions.size() - 1;
    }

    /** Sets the normals and UVs of its vertices, by their numbers, and the texture of all its faces. */
    public void setSurface(AttributeTable ofVertices, @Nullable TextureMap map) {
        attributes = ofVertices.isEmpty() ? null : ofVertices;
        textureMap = map;
    }

    /** Sets the {@link Rgb} of the elements that follow. */
    public void setColour(int rgb) {
        colour = rgb;
    }

    /** Adds a point, a line or a polygon, by how many of this prototype's vertices are given. */
    public void element(IntList vertices) {
        startElement(vertices.size());
        for (int i = 0; i < vertices.size(); i++) {
            elements.add(vertices.get(i));
        }
    }

    /** Gives an {@link Rgb} to each corner of the last element, which must be a triangle. */
    public void colourCorners(int first, int second, int third) {
        blends.addAll(new int[] {elementCount - 1, first, second, third}, 0, 4);
    }

    public void line(int from, int to) {
        startElement(2);
        elements.add(from);
        elements.add(to);
    }

    /** Includes another prototype's own geometry in this one's body, with a default colour. */
    public void include(Prototype piece, int rgb) {
        pieces.add(new Piece(piece, rgb));
    }

    public void add(Reference reference) {
        references.add(reference);
    }

    public void annotate(PartPmi pmi, Transform prototypeFromPmi) {
        annotated = new Annotated(pmi, prototypeFromPmi);
    }

    Optional<Annotated> annotated() {
        return Optional.ofNullable(annotated);
    }

    public int vertexCount() {
        return positions.size();
    }

    List<Reference> references() {
        return references;
    }

    /** Takes elements. Only a line has a style of its own, and can start a run. */
    interface ElementReceiver {
        void visit(List<Vec3> corners, int colour, RunStyle style, boolean startsRun);
    }

    /** Gives a visitor each of its own elements, with the lines of its hatches and without any frames. */
    void forEachElement(ElementReceiver visitor) {
        LineRuns styles = runs == null ? new LineRuns() : runs;
        for (int at = 0, line = 0, element = 0; at < elements.size(); element++) {
            int from = at + 1;
            at = from + elements.get(at);
            boolean isLine = at - from == 2;
            int run = styles.runOf(line);
            RunStyle style = isLine ? styles.style(run) : RunStyle.PLAIN;
            if (style.kind() != RunStyle.Kind.FRAME) {
                visitor.visit(
                        IntStream.range(from, at)
                                .map(elements::get)
                                .mapToObj(positions::get)
                                .toList(),
                        colours.get(element),
                        style,
                        isLine && styles.from(run) == line);
            }
            line += isLine ? 1 : 0;
        }
        RunStyle solid = RunStyle.straight(EntityLineType.SOLID);
        for (HatchLines family : hatches) {
            family.forEachLine((from, to) -> visitor.visit(List.of(from, to), family.colour(), solid, true));
        }
    }

    /** A measure of the body's size: roughly its vertices plus the corners of its elements. */
    long weight() {
        if (finished != null) {
            return (long) finished.mesh().vertexCount() + finished.mesh().corners().length;
        }
        return (long) positions.size()
                + elements.size()
                + hatchLines
                + letters
                + pieces.stream().mapToLong(piece -> piece.prototype().weight()).sum();
    }

    /** Builds the body, unless none of it is valid. A vertex that is out of range is a fault. */
    Optional<Body> build(ImportResult result, String place, StrokeFont font) {
        if (finished != null) {
            return Optional.of(finished);
        }
        MeshBuilder mesh = new MeshBuilder();
        mesh.expectCorners(faceCorners
                + pieces.stream()
                        .mapToLong(piece -> piece.prototype().faceCorners)
                        .sum());
        addTo(mesh, Rgb.NONE, result, place);
        for (Piece piece : pieces) {
            piece.prototype().addTo(mesh, piece.colour(), result, place);
        }
        return mesh.elementCount() == 0 ? Optional.empty() : Optional.of(bodyOf(mesh.build(), font));
    }

    /** Styles go by the numbers of lines, so they are dropped if a fault has cost any line. */
    private Body bodyOf(Mesh mesh, StrokeFont font) {
        if (isPosed || pieces.stream().anyMatch(piece -> piece.prototype().isPosed)) {
            return new Body(
                    mesh, POSED_FLOAT_STEPS * Math.ulp(1f) * mesh.bounds().box().largestCoordinate());
        }
        if (runs == null || lineCount == 0) {
            return new Body(mesh);
        }
        boolean isWhole = mesh.elements().lines.length == 2 * lineCount;
        if (!isWhole && !isAnnotation) {
            return new Body(mesh);
        }
        List<DrawnText> kept = isWhole ? List.copyOf(texts) : List.of();
        long letterLines = kept.stream()
                .flatMap(text -> text.runs().stream())
                .mapToLong(run -> font.lineCount(run.letters()))
                .sum();
        return new Body(
                mesh,
                new Drafting(
                        isWhole ? runs : new LineRuns(),
                        isAnnotation,
                        kept,
                        List.copyOf(hatches),
                        letterLines + hatchLines,
                        List.of(),
                        Transform.IDENTITY));
    }

    private void startElement(int size) {
        elementCount++;
        lineCount += size == 2 ? 1 : 0;
        faceCorners += size > 2 ? size : 0;
        elements.add(size);
        colours.add(colour);
    }

    private void addTo(MeshBuilder mesh, int inherited, ImportResult result, String place) {
        Progress.stopIfCancelled();
        int[] numbers = new int[positions.size()];
        Arrays.setAll(numbers, i -> addVertex(mesh, i, result, place));
        mesh.setTextureMap(textureMap);

        IntList vertices = new IntList();
        for (int at = 0, element = 0, blend = 0; at < elements.size(); element++) {

            vertices.clear();
            for (int left = elements.get(at++); left > 0; left--) {
                vertices.add(numbers[elements.get(at++)]);
            }
            mesh.setColour(Rgb.orElse(colours.get(element), inherited));
            boolean isFace = result.addElement(vertices, mesh);
            if (isFace && attributes != null) {
                attributes.applyTo(mesh, elements, at - vertices.size(), at);
            }
            if (blend < blends.size() && blends.get(blend) == element) {
                for (int corner = 0; isFace && corner < 3; corner++) {
                    mesh.attributes().setColour(mesh.lastFaceStart() + corner, blends.get(blend + 1 + corner));
                }
                blend += 4;
            }
        }
    }

    private int addVertex(MeshBuilder mesh, int vertex, ImportResult result, String place) {
        Vec3 p = positions.get(vertex);
        if (MeshBuilder.accepts(p.x(), p.y(), p.z())) {
            return mesh.vertex(p.x(), p.y(), p.z(), vertexColours.get(vertex));
        }
        result.fault(place, NumberChecks.cause("a coordinate", Double.isFinite(p.maxAbs()) ? p.maxAbs() : Double.NaN));
        return ImportResult.DAMAGED;
    }
}
