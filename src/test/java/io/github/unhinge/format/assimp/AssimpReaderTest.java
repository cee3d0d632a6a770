package io.github.unhinge.format.assimp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.FileCamera;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.format.Mutations;
import io.github.unhinge.format.Specimen;
import io.github.unhinge.format.image.TextureLibrary;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.testing.Close;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

public class AssimpReaderTest {
    /** In inches with z up: a red quadrilateral that is placed twice, and a camera that looks along y. */
    private static final String COLLADA = resource("door.dae");

    /** In millimetres with z up: a quadrilateral moved along x, and a camera, which looks along its x. */
    private static final String FBX = resource("door.fbx");

    static final String HIDDEN = "<node name='Off'><node name='Below'><instance_geometry url='#g'/></node>"
            + "<extra><technique profile='FCOLLADA'><visibility sid='v'>0.000000</visibility></technique></extra></node>";

    public static List<Specimen> specimens() {
        return List.of(Specimen.of("a.dae", COLLADA), Specimen.of("a.fbx", FBX), Specimen.of("a.3ds", studio()));
    }

    private static String resource(String name) {
        try (InputStream in = AssimpReaderTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A triangle, and a camera with a lens of 40 mm at (0, −9, 0) that looks at the origin. */
    static byte[] studio(byte[]... others) {
        byte[] vertices = chunk(0x4110, new byte[] {3, 0}, floats(0, 0, 0, 2, 0, 0, 0, 3, 4));
        byte[] faces = chunk(0x4120, new byte[] {1, 0, 0, 0, 1, 0, 2, 0, 7, 0});
        byte[] mesh = chunk(0x4000, new byte[] {'A', 0}, chunk(0x4100, vertices, faces));
        byte[] camera = chunk(0x4000, new byte[] {'B', 0}, chunk(0x4700, floats(0, -9, 0, 0, 0, 0, 0, 40)));
        return chunk(
                0x4D4D,
                chunk(2, new byte[] {3, 0, 0, 0}),
                chunk(
                        0x3D3D,
                        Stream.concat(Stream.of(mesh, camera), Stream.of(others))
                                .toArray(byte[][]::new)));
    }

    private static byte[] chunk(int id, byte[]... parts) {
        int size = 6 + Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteBuffer out = ByteBuffer.allocate(size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) id)
                .putInt(size);
        Stream.of(parts).forEach(out::put);
        return out.array();
    }

    private static byte[] floats(float... values) {
        ByteBuffer out = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        out.asFloatBuffer().put(values);
        return out.array();
    }

    /** Each round starts a process, so there are few. */
    @ParameterizedTest
    @MethodSource("specimens")
    void damageEndsInAModelOrAClearRefusal(Specimen specimen) {
        Mutations.check(specimen, 12);
    }

    @Test
    void colladaKeepsItsTreePolygonsColoursUpAxisAndCamera() {
        Model model = Models.read("scene", COLLADA);
        Assembly assembly = Models.assembly(model);
        assertThat(assembly.instances())
                .extracting(each -> each.part().path())
                .anyMatch(path -> path.endsWith("/Door/Flap"));
        assertThat(assembly.faceCount()).isEqualTo(2);
        assertThat(Models.faceColours(model)).contains(Rgb.of(1, 0, 0));
        assertThat(model.up()).isEqualTo(UpAxis.Z);
        assertThat(model.unit()).isEqualTo(Unit.M);
        Close.assertClose(assembly.bounds().max(), new Vec3(0.254, 2.54, 0.508), 1e-6);
        assertCamera(model, new Vec3(0, -2.54, 0), Vec3.Y, Vec3.Z, Math.tan(Math.toRadians(15)));
    }

    @Test
    void fbxKeepsItsNumbersUnitUpAxisAndCamera() {
        Model model = Models.read("scene", FBX);
        assertThat(Models.assembly(model).faceCount()).isOne();
        assertThat(model.up()).isEqualTo(UpAxis.Z);
        assertThat(model.unit()).isEqualTo(Unit.MM);
        Close.assertClose(Models.assembly(model).bounds().max(), new Vec3(7, 0, 3), 1e-6);
        assertCamera(model, new Vec3(-9, 0, 0), Vec3.X, Vec3.Y, 0.5);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aStudioCameraHasZUpAndTheAngleOfItsLens() throws ModelException {
        Model model = ModelFile.read("scene", studio());
        Close.assertClose(Models.assembly(model).bounds().max(), new Vec3(2, 3, 4), 1e-6);
        assertCamera(model, new Vec3(0, -9, 0), Vec3.Y, Vec3.Z, Math.tan(Math.toRadians(30)) * 3 / 4);
    }

    @Test
    void aMeshWithNoMaterialHasNoColour() throws ModelException {
        assertThat(Models.faceColours(Models.read("scene", COLLADA))).containsExactly(Rgb.of(1, 0, 0), Rgb.NONE);
        assertThat(Models.faceColours(Models.read("scene", FBX))).containsExactly(Rgb.NONE);
        assertThat(Models.faceColours(ModelFile.read("scene", studio()))).containsExactly(Rgb.NONE);
    }

    @Test
    void vertexColoursReplaceTheMaterialUnlessTheyAreAllAlike() {
        assertThat(Models.faceColours(Models.read("a.dae", painted("0 0 1 0 0 1 0 0 1 0 0 1"))))
                .containsExactly(Rgb.of(1, 0, 0), Rgb.of(0, 0, 1));
        assertThat(Models.faceColours(Models.read("a.dae", painted("0 0 1 0 0 1 0 1 1 0 1 1"))))
                .hasSize(2)
                .allSatisfy(mean -> assertThat(mean & 0xFF00FF).isEqualTo(0xFF))
                .allSatisfy(mean -> assertThat(mean >> 8 & 0xFF).isCloseTo(128, within(2)));
    }

    private static String painted(String colours) {
        String source = """
                <source id="c"><float_array id="k" count="12">%s</float_array>
                <technique_common><accessor source="#k" count="4" stride="3">
                <param name="R" type="float"/><param name="G" type="float"/><param name="B" type="float"/>
                </accessor></technique_common></source>
                """.formatted(colours);
        return COLLADA.replace("<vertices", source + "<vertices")
                .replace("</vertices>", "<input semantic=\"COLOR\" source=\"#c\"/></vertices>");
    }

    @Test
    void anUpAxisThatCannotBeShownIsWarnedOf() {
        assertThat(Models.read("a.dae", COLLADA.replace("Z_UP", "X_UP")).warnings())
                .containsExactly("its up axis is x, and it is shown with y up");
        assertThat(Models.read("a.fbx", FBX.replace("FrontAxisSign", "UpAxisSign"))
                        .warnings())
                .containsExactly("its up axis is -z, and it is shown with z up");
    }

    @Test
    void wideTextReadsLikePlainText() throws ModelException {
        Model collada = ModelFile.read("scene", COLLADA.getBytes(StandardCharsets.UTF_16));
        assertCamera(collada, new Vec3(0, -2.54, 0), Vec3.Y, Vec3.Z, Math.tan(Math.toRadians(15)));
        Model fbx = ModelFile.read("scene", FBX.getBytes(StandardCharsets.UTF_16));
        Close.assertClose(Models.assembly(fbx).bounds().max(), new Vec3(7, 0, 3), 1e-6);
    }

    @Test
    void aColladaCameraMayHaveAHeightAngleAlone() {
        Model model = Models.read("a.dae", COLLADA.replace("<aspect_ratio>2</aspect_ratio>", ""));
        assertThat(model.cameras().get(0).halfHeight()).isCloseTo(Math.tan(Math.toRadians(15)), within(1e-5));
    }

    @Test
    void anOrthographicCameraKeepsItsHeight() {
        Model model = Models.read(
                "a.dae", COLLADA.replace("perspective", "orthographic").replace("yfov", "ymag"));
        assertThat(model.cameras().get(0).projection()).isEqualTo(Projection.PARALLEL);
        assertCamera(model, new Vec3(0, -2.54, 0), Vec3.Y, Vec3.Z, 30 * 0.0254);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aColladaCameraWithBothAnglesKeepsItsHeightAngleAndItsPlanes() {
        Model model = Models.read(
                "a.dae",
                COLLADA.replace("<aspect_ratio>2</aspect_ratio>", "<xfov>80</xfov>")
                        .replace("name=\"Shot\"", "name=\"Door\""));
        assertCamera(model, new Vec3(0, -2.54, 0), Vec3.Y, Vec3.Z, Math.tan(Math.toRadians(15)));
        assertThat(model.cameras().get(0).near()).isCloseTo(0.0254, within(1e-9));
        assertThat(model.cameras().get(0).far()).isCloseTo(99 * 0.0254, within(1e-9));
    }

    /** The scene with some more nodes, and a skin that halves the door and binds it to the joint "j". */
    public static String skinned(String nodes) {
        String source = """
  <source id="%1$s"><%2$s_array id="%1$s-a" count="%3$d">%4$s</%2$s_array><technique_common>
  <accessor source="#%1$s-a" count="1" stride="%3$d"><param type="%5$s"/></accessor></technique_common></source>
  """;
        String skin = "<library_controllers><controller id='c'><skin source='#g'>"
                + "<bind_shape_matrix>.5 0 0 0 0 .5 0 0 0 0 .5 0 0 0 0 1</bind_shape_matrix>"
                + source.formatted("n", "Name", 1, "j", "name")
                + source.formatted("b", "float", 16, "1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1", "float4x4")
                + source.formatted("w", "float", 1, "1", "float")
                + "<joints><input semantic='JOINT' source='#n'/><input semantic='INV_BIND_MATRIX' source='#b'/></joints>"
                + "<vertex_weights count='4'><input semantic='JOINT' source='#n' offset='0'/><input semantic='WEIGHT' source='#w' offset='1'/>"
                + "<vcount>1 1 1 1</vcount><v>0 0 0 0 0 0 0 0</v></vertex_weights></skin></controller></library_controllers>";
        return COLLADA.replace("<library_visual_scenes>", skin + "<library_visual_scenes>")
                .replace(
                        "</visual_scene>",
                        "<node name='Skin'><translate>0 0 999</translate><instance_controller url='#c'/></node>" + nodes
                                + "</visual_scene>");
    }

    @Test
    void aColladaSkinIsPlacedByItsBindShapeAndItsJointsAlone() {
        Model model = Models.read("a.dae", skinned("<node id='j' type='JOINT'><translate>100 0 0</translate></node>"));
        Close.assertClose(
                Models.assembly(model).instances().get(2).box().max(), new Vec3(105, 0, 10).times(0.0254), 1e-6);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aSkinWhoseJointIsAmbiguousIsCounted() {
        assertThat(Models.read("a.dae", skinned("<node name='j'/><node name='j'/>"))
                        .warnings())
                .containsExactly("skipped 1 skin");
    }

    @Test
    void aHiddenColladaNodeStartsHiddenWithAllBelowIt() {
        Model model = Models.read("a.dae", COLLADA.replace("</visual_scene>", HIDDEN + "</visual_scene>"));
        assertThat(Models.assembly(model).instances())
                .extracting(Instance::isMaterial)
                .containsExactly(true, true, false);
    }

    @Test
    void aHiddenStudioObjectStartsHidden() throws ModelException {
        byte[] mesh = chunk(
                0x4100,
                chunk(0x4110, new byte[] {3, 0}, floats(0, 0, 0, 9, 0, 0, 0, 9, 0)),
                chunk(0x4120, new byte[] {1, 0, 0, 0, 1, 0, 2, 0, 7, 0}));
        Model model = ModelFile.read("a.3ds", studio(chunk(0x4000, new byte[] {'C', 0}, chunk(0x4010), mesh)));
        assertThat(Models.assembly(model).instances())
                .extracting(Instance::isMaterial)
                .containsExactly(true, false);
    }

    @Test
    void whatAssimpDropsFromColladaIsCounted() {
        Model model = Models.read(
                "a.dae",
                COLLADA.replace(
                                "</library_geometries>",
                                "<geometry id='curve'><spline/></geometry></library_geometries>")
                        .replace(
                                "</visual_scene>",
                                "<node><asset><up_axis>Y_UP</up_axis></asset><skew>45 0 1 0 1 0 0</skew><instance_geometry url='#gone'/></node></visual_scene><visual_scene id='t'></visual_scene>"));
        assertThat(model.warnings())
                .containsExactly(
                        "skipped 1 missing mesh, 1 curved or convex shape, 1 skew, 1 other scene",
                        "some parts state a unit or an up axis of their own, which is not applied");
    }

    @Test
    void aPolygonWithAHoleIsShownFilledWithAWarning() {
        Model model = Models.read(
                "a.dae",
                COLLADA.replace("polylist", "polygons")
                        .replace("<vcount>4</vcount>", "")
                        .replaceFirst("<p>.*</p>", "<ph>$0<h>0 1 2</h></ph>"));
        assertThat(Models.assembly(model).faceCount()).isEqualTo(2);
        assertThat(model.warnings()).singleElement().asString().contains("filled 1 hole");
    }

    @Test
    void aNodeOfAnotherFileIsWarnedOf() {
        Model model = Models.read(
                "a.dae",
                COLLADA.replace("</visual_scene>", "<node><instance_node url=\"b.dae#b\"/></node></visual_scene>"));
        assertThat(model.warnings()).containsExactly("skipped 1 linked file");
    }

    @Test
    void aMeshThatSinglePrecisionDistortsIsWarnedOf() {
        Model model = Models.read(
                "a.dae",
                COLLADA.replaceFirst(
                        "(<float_array[^>]*>)[^<]*", "$1 4000000.1 0 0 4000000.9 0 0 4000000.9 0 1 4000000.1 0 1"));
        assertThat(model.warnings()).singleElement().asString().contains("single precision has rounded its shape");
    }

    @ParameterizedTest
    @CsvSource({"crash, crashed", "babble, crashed", "hang, had not finished after 2 s"})
    void aChildThatFailsEndsInAPlainRefusal(String fate, String refusal) {
        Duration limit = Duration.ofSeconds(fate.equals("hang") ? 2 : 60);
        assertThatThrownBy(() -> run(new AssimpProcess(java(FailingChild.class.getName(), fate), limit)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(refusal);
    }

    @Test
    void aPlatformWithNoLibraryIsToldSo() {
        List<String> command = java("-Dorg.lwjgl.assimp.libname=absent", AssimpChild.class.getName(), "COLLADA", "60");
        assertThatThrownBy(() -> run(new AssimpProcess(command, Duration.ofSeconds(60))))
                .hasMessageContaining("no build of Assimp");
    }

    private static List<String> java(String... arguments) {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                System.getProperty("java.class.path")),
                        Stream.of(arguments))
                .toList();
    }

    private static void run(AssimpProcess process) throws IOException {
        ImportResult result = new ImportResult(TessellationQuality.NORMAL);
        SceneDetails details = new ColladaDetails(COLLADA.getBytes(StandardCharsets.UTF_8), result);
        TextureLibrary library = new TextureLibrary(ModelInput.of("a", details.forAssimp()), result);
        process.run(details.forAssimp(), in -> new SceneDecoder(in, details, library, result).read());
    }

    private static void assertCamera(Model model, Vec3 eye, Vec3 look, Vec3 up, double halfHeight) {
        assertThat(model.cameras()).hasSize(1);
        FileCamera camera = model.cameras().get(0);
        Close.assertClose(camera.eye(), eye, 1e-6);
        Close.assertClose(camera.frame().w(), look.negated(), 1e-6);
        Close.assertClose(camera.frame().v(), up, 1e-6);
        assertThat(camera.halfHeight()).isCloseTo(halfHeight, within(1e-5));
    }

    /** Stands for a child that native code has taken down. */
    public static final class FailingChild {
        private FailingChild() {}

        public static void main(String[] args) throws InterruptedException {
            switch (args[0]) {
                case "crash" -> Runtime.getRuntime().halt(134);
                case "hang" -> Thread.sleep(60_000);
                default -> System.out.print("no scene");
            }
        }
    }
}
