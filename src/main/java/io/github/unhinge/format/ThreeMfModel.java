package io.github.unhinge.format;

import io.github.unhinge.document.Unit;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** One model entry of a 3MF package: its unit, its objects and its build. */
final class ThreeMfModel implements ThreeMfXml.Listener {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int MATRIX = 12;
    private static final int MOST_RECORDS = 200_000;

    private static final Map<String, Scale> UNITS = Map.of(
            "micron", new Scale(Unit.UM, 0.001),
            "millimeter", new Scale(Unit.MM, 1),
            "centimeter", new Scale(Unit.CM, 10),
            "inch", new Scale(Unit.IN, 25.4),
            "foot", new Scale(Unit.FT, 304.8),
            "meter", new Scale(Unit.M, 1000));

    /** The elements of extensions that shape the print and are not drawn, with their nouns. */
    private static final Map<String, String> SKIPPED = Map.of(
            "slicestack", "slice stack",
            "boolean", "boolean operation",
            "displacement2d", "displacement map",
            "levelset", "level set",
            "ball", "lattice ball");

    record Scale(Unit unit, double millimetres) {}

    /** A component or a build item: a use of an object, which is in the entry with the key {@code path}. */
    record Use(String path, String id, Matrix4dc parentFromObject, String place) {}

    /** An object. Its piece holds its mesh; its components are still to be placed. */
    record Shape(String name, Piece piece, List<Use> components, Map<String, String> componentNames, String place) {}

    private final String path;
    private final ThreeMfNames names;
    private final ImportResult findings;
    private final Map<String, Shape> objects = new LinkedHashMap<>();
    private final List<Use> build = new ArrayList<>();
    private @Nullable Scale scale;
    private boolean hasItems;
    private int records;
    private String id = "";
    private @Nullable Shape object;
    private @Nullable ThreeMfMesh mesh;

    ThreeMfModel(String path, ThreeMfNames names, ImportResult findings) {
        this.path = path;
        this.names = names;
        this.findings = findings;
    }

    /** By their ids. */
    Map<String, Shape> objects() {
        return objects;
    }

    List<Use> build() {
        return build;
    }

    /** Whether the build has any item, be it a damaged one. */
    boolean hasItems() {
        return hasItems;
    }

    /** Null if the unit is not one of 3MF's. */
    @Nullable
    Scale scale() {
        return scale;
    }

    @Override
    public void start(String name, ThreeMfXml xml) throws Refusal {
        if (mesh != null && name.equals("vertex")) {
            mesh.readVertex(xml);
        } else if (mesh != null && name.equals("triangle")) {
            mesh.readTriangle(xml);
        } else if (mesh != null && name.equals("beam")) {
            mesh.readBeam(xml);
        } else if (object != null && isMesh(name)) {
            mesh = new ThreeMfMesh(findings);
        } else if (object != null && (name.equals("component") || name.equals("booleanshape"))) {
            readUse(xml, object.components());
        } else if (name.equals("item")) {
            hasItems = true;
            readUse(xml, build);
        } else if (name.equals("object")) {
            startObject(xml);
        } else if (name.equals("model")) {
            readUnit(xml);
        } else if (SKIPPED.containsKey(name)) {
            findings.skip(SKIPPED.get(name));
        }
    }

    @Override
    public void end(String name) {
        if (mesh != null && object != null && isMesh(name)) {
            mesh.addTo(object.piece(), names.of(id).volumes, object.place());
            mesh = null;
        } else if (name.equals("object")) {
            object = null;
        }
    }

    private static boolean isMesh(String name) {
        return name.equals("mesh") || name.equals("displacementmesh");
    }

    /** A record packs into less than a byte, and takes hundreds in memory. */
    private void countRecord(ThreeMfXml xml) throws Refusal {
        if (++records > MOST_RECORDS) {
            throw new Refusal(
                    xml.place(),
                    "the model is past the limit of " + NumberText.count(MOST_RECORDS)
                            + " objects, components and items");
        }
    }

    private void readUnit(ThreeMfXml xml) {
        String unit = xml.attribute("unit");
        scale = UNITS.get(
                unit.isEmpty() ? "millimeter" : unit.toLowerCase(Locale.ROOT).replace("metre", "meter"));
        if (scale == null) {
            findings.fault(xml.place(), Quote.of(unit) + " is not a 3MF unit");
        }
    }

    private void startObject(ThreeMfXml xml) throws Refusal {
        countRecord(xml);
        id = xml.attribute("id");
        ThreeMfNames.Names given = names.of(id);
        String name = given.object.isEmpty() ? xml.attribute("name") : given.object;
        object = new Shape(name, new Piece(), new ArrayList<>(), given.components, xml.place());
        if (objects.putIfAbsent(id, object) != null) {
            findings.fault(xml.place(), "a second object has the id " + Quote.of(id));
            findings.lose(1, "object");
        }
    }

    private void readUse(ThreeMfXml xml, List<Use> uses) throws Refusal {
        countRecord(xml);
        String written = xml.attribute("transform");
        Matrix4d parentFromObject = new Matrix4d();
        if (!written.isEmpty()) {
            double[] m = Arrays.stream(BLANKS.split(written, MATRIX + 1))
                    .mapToDouble(ThreeMfXml::parseNumber)
                    .toArray();
            if (m.length != MATRIX || !Arrays.stream(m).allMatch(Double::isFinite)) {
                findings.fault(xml.place(), "the transform " + Quote.of(written) + " is not 12 finite numbers");
                findings.lose(1, "object");
                return;
            }
            // 3MF multiplies row vectors, so its rows are JOML's columns.
            parentFromObject.set(m[0], m[1], m[2], 0, m[3], m[4], m[5], 0, m[6], m[7], m[8], 0, m[9], m[10], m[11], 1);
        }
        String other = xml.attribute("path");
        uses.add(new Use(
                other.isEmpty() ? path : ThreeMfPackage.key(other),
                xml.attribute("objectid"),
                parentFromObject,
                xml.place()));
    }
}
