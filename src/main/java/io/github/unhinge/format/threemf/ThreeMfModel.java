package io.github.unhinge.format.threemf;

import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4x3d;
import org.jspecify.annotations.Nullable;

/** One model entry of a 3MF package: its unit, its objects and its build. */
final class ThreeMfModel implements ThreeMfXml.ElementListener {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int MATRIX_NUMBERS = 12;
    private static final int MAX_EXTENSIONS = 100;
    private static final int MAX_RECORDS = 200_000;

    private static final Map<String, UnitScale> UNITS = Map.of(
            "micron", new UnitScale(Unit.UM, 0.001),
            "millimeter", new UnitScale(Unit.MM, 1),
            "centimeter", new UnitScale(Unit.CM, 10),
            "inch", new UnitScale(Unit.IN, 25.4),
            "foot", new UnitScale(Unit.FT, 304.8),
            "meter", new UnitScale(Unit.M, 1000));

    /** The elements of extensions that shape the print and are not drawn, with their nouns. */
    private static final Map<String, String> SKIPPED = Map.of(
            "texture2d",
            "texture",
            "slicestack",
            "slice stack",
            "boolean",
            "boolean operation",
            "displacement2d",
            "displacement map",
            "levelset",
            "level set",
            "ball",
            "lattice ball");

    /** Elements that only group others, which are read or counted. */
    private static final Set<String> CONTAINERS =
            Set.of("resources", "build", "vertices", "triangles", "components", "beams", "balls", "metadatagroup");

    /** Elements about finish, named selections and metadata, and those that serve one that is counted. */
    private static final Pattern HARMLESS = Pattern.compile(
            "metadata|settings?|texture2dgroup|\\w*displayproperties|(beam|triangle)sets|alternatives|normvectorgroup|disp2dgroup");

    /** The namespaces of the extensions that are read, or whose elements are counted as skipped. */
    private static final Pattern KNOWN_EXTENSION = Pattern.compile(
            "(?i).*(3dmanufacturing|3mf\\.io)/(core|material|production|beamlattice|slice|trianglesets|booleanoperations|displacement|volumetric|implicit).*");

    /** The types of mesh that are no part of the finished print. */
    private static final Set<String> UNPRINTED_TYPES = Set.of("support", "solidsupport", "other");

    /** The settings by which Cura marks an object as a blocker, a support or a modifier. */
    private static final Pattern CURA_HELPER = Pattern.compile("(cura:)?(anti_overhang|support|infill|cutting)_mesh");

    record UnitScale(Unit unit, double millimetres) {}

    /** A component or a build item: a use of an object, which is in the entry with the key {@code path}. */
    record ObjectReference(String path, String id, Matrix4dc parentFromObject, String place) {}

    /** An object whose prototype holds its own mesh. Its components are added once all objects have been read. */
    record ModelObject(
            String name,
            Prototype prototype,
            int colour,
            List<ObjectReference> components,
            ThreeMfSlicerSettings.ObjectSettings settings,
            String place) {}

    private final String path;
    private final ThreeMfSlicerSettings settings;
    private final ThreeMfFilaments filaments;
    private final ThreeMfColours colours = new ThreeMfColours();
    private final Set<Prototype> helpers = new HashSet<>();
    private final ImportResult result;
    private final Map<String, ModelObject> objects = new LinkedHashMap<>();
    private final List<ObjectReference> build = new ArrayList<>();
    private @Nullable UnitScale scale;
    private boolean hasItems;
    private int records;
    private long mixedTriangles;
    private String type = "";
    private String id = "";
    private String colourGroup = "";
    private String setting = "";
    private @Nullable ModelObject object;
    private @Nullable ThreeMfMesh mesh;

    ThreeMfModel(String path, ThreeMfSlicerSettings settings, ThreeMfFilaments filaments, ImportResult result) {
        this.filaments = filaments;
        this.path = path;
        this.settings = settings;
        this.result = result;
    }

    /** The objects, keyed by id. */
    Map<String, ModelObject> objects() {
        return objects;
    }

    List<ObjectReference> build() {
        return build;
    }

    /** A reference to one of this entry's objects, in its colour and its role. */
    Reference referenceTo(ModelObject own, String place) {
        return Reference.to(own.prototype(), place)
                .coloured(own.colour())
                .as(helpers.contains(own.prototype()) ? NodeRole.AUXILIARY : NodeRole.MATERIAL);
    }

    /** How many triangles a slicer has painted with more than one filament. */
    long mixedTriangles() {
        return mixedTriangles;
    }

    /** Whether the build has any item, even a damaged one. */
    boolean hasItems() {
        return hasItems;
    }

    /** Null if the unit is not one of 3MF's. */
    @Nullable
    UnitScale scale() {
        return scale;
    }

    @Override
    public void start(String name, ThreeMfXml xml) throws BadFileException {
        if (mesh != null && name.equals("vertex")) {
            mesh.readVertex(xml);
        } else if (mesh != null && name.equals("triangle")) {
            mesh.readTriangle(xml);
        } else if (mesh != null && name.equals("beam")) {
            mesh.readBeam(xml);
        } else if (object != null && isMesh(name)) {
            mesh = new ThreeMfMesh(colours, colourGroup, filaments, result);
            if (UNPRINTED_TYPES.contains(type)) {
                helpers.add(object.prototype());
            }
        } else if (object != null && (name.equals("metadata") || name.equals("setting"))) {
            setting = xml.attribute(name.equals("setting") ? "key" : "name");
        } else if (object != null && (name.equals("component") || name.equals("booleanshape"))) {
            readReference(xml, object.components());
        } else if (name.equals("item")) {
            hasItems = true;
            readReference(xml, build);
        } else if (name.equals("object")) {
            startObject(xml);
        } else if (name.equals("model")) {
            readUnit(xml);
            checkRequiredExtensions(xml);
        } else if (SKIPPED.containsKey(name)) {
            result.skip(SKIPPED.get(name));
            xml.skipContents();
        } else if (name.equals("beamlattice")) {
            result.warn("the beams of its lattice are drawn as lines, and have no volume");
        } else if (!colours.read(name, xml) && !CONTAINERS.contains(name)) {
            if (!HARMLESS.matcher(name).matches()) {
                result.skip(Quote.of(name) + " element");
            }
            xml.skipContents();
        }
    }

    @Override
    public void end(String name, String text) {
        if (mesh != null && object != null && isMesh(name)) {
            mesh.addTo(object.prototype(), settings.of(id).ranges, object.place());
            mixedTriangles += mesh.mixedTriangles();
            mesh = null;
        } else if (object != null && !setting.isEmpty()) {
            if (CURA_HELPER.matcher(setting).matches() && text.strip().equalsIgnoreCase("true")) {
                helpers.add(object.prototype());
            }
            setting = "";
        } else if (name.equals("object")) {
            object = null;
        }
    }

    private static boolean isMesh(String name) {
        return name.equals("mesh") || name.equals("displacementmesh");
    }

    /** Records are limited because each compresses to less than a byte, and takes hundreds of bytes in memory. */
    private void countRecord(ThreeMfXml xml) throws BadFileException {
        if (++records > MAX_RECORDS) {
            throw new BadFileException(
                    xml.place(),
                    "the model is past the limit of " + NumberText.count(MAX_RECORDS)
                            + " objects, components and items");
        }
    }

    private void readUnit(ThreeMfXml xml) {
        String unit = xml.attribute("unit");
        scale = UNITS.get(
                unit.isEmpty() ? "millimeter" : unit.toLowerCase(Locale.ROOT).replace("metre", "meter"));
        if (scale == null) {
            result.fault(xml.place(), Quote.of(unit) + " is not a 3MF unit");
        }
    }

    private void checkRequiredExtensions(ThreeMfXml xml) {
        for (String prefix : BLANKS.split(xml.attribute("requiredextensions"), MAX_EXTENSIONS)) {
            String namespace = xml.attribute("xmlns:" + prefix);
            if (!namespace.isEmpty() && !KNOWN_EXTENSION.matcher(namespace).matches()) {
                result.fault(
                        xml.place(),
                        "the file needs the extension " + Quote.of(namespace) + ", which Unhinge does not read");
            }
        }
    }

    private void startObject(ThreeMfXml xml) throws BadFileException {
        countRecord(xml);
        id = xml.attribute("id");
        colourGroup = xml.attribute("pid");
        type = xml.attribute("type");
        ThreeMfSlicerSettings.ObjectSettings given = settings.of(id);
        String name = given.name.isEmpty() ? xml.attribute("name") : given.name;
        int colour = colours.get(colourGroup, xml.number("pindex"));
        object = new ModelObject(name, new Prototype(), colour, new ArrayList<>(), given, xml.place());
        if (objects.putIfAbsent(id, object) != null) {
            result.lose("object", xml.place(), "a second object has the id " + Quote.of(id));
        }
    }

    private void readReference(ThreeMfXml xml, List<ObjectReference> references) throws BadFileException {
        countRecord(xml);
        String written = xml.attribute("transform");
        Matrix4d parentFromObject = new Matrix4d();
        if (!written.isEmpty()) {
            double[] m = Arrays.stream(BLANKS.split(written, MATRIX_NUMBERS + 1))
                    .mapToDouble(NumberParser::parse)
                    .toArray();
            if (m.length != MATRIX_NUMBERS || !Arrays.stream(m).allMatch(Double::isFinite)) {
                result.lose("object", xml.place(), "the transform " + Quote.of(written) + " is not 12 finite numbers");
                return;
            }
            // 3MF multiplies row vectors, so its rows are JOML's columns.
            parentFromObject.set4x3(new Matrix4x3d().set(m));
        }
        String other = xml.attribute("path");
        references.add(new ObjectReference(
                other.isEmpty() ? path : ThreeMfPackage.key(other),
                xml.attribute("objectid"),
                parentFromObject,
                xml.place()));
    }
}
