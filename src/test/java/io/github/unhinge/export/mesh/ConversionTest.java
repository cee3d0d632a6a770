package io.github.unhinge.export.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.format.assimp.AssimpReaderTest;
import io.github.unhinge.format.image.TestImages;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.mesh.CornerAttributes;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.AssimpScene;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.QuadMeshes;
import io.github.unhinge.view.style.Colouring;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConversionTest {
    private static final int RED = Rgb.of(0xFF0000);
    private static final int BLUE = Rgb.of(0x0000FF);
    private static final int SLATE = Rgb.of(0x336699);

    /** From the origin to 1, 2, 3. */
    private static final Body BRICK = new Body(Models.mesh(Models.box(Vec3.ZERO, new Vec3(1, 2, 3))));

    @TempDir
    Path folder;

    private List<String> warnings = List.of();

    private static Node placed(String name, Body body, int colour, Matrix4d matrix) {
        return new Node(name, name, Transform.of(matrix), colour, NodeRole.MATERIAL, body, List.of());
    }

    private static Matrix4d at(double x) {
        return new Matrix4d().translation(x, 0, 0);
    }

    /** In metres with y up, which no format changes. */
    private static Model model(Node... nodes) {
        return Models.of("parts.obj", UpAxis.Y, List.of(nodes)).with(new UnitChoice(Unit.M, null));
    }

    /** Four bricks: a plain one, a turned one, a mirrored one and a sheared one. */
    private static Model bricks() {
        return model(
                placed("Plain", BRICK, RED, at(0)),
                Node.group(
                        "Others",
                        List.of(
                                placed(
                                        "Turned one",
                                        BRICK,
                                        BLUE,
                                        at(10).rotateY(Math.PI).m31(1e-48)),
                                placed("Mirrored", BRICK, RED, at(20).scale(1, -1, 1)),
                                placed("Sheared", BRICK, BLUE, at(30).m10(1)))));
    }

    private Path write(Model model, MeshFormat format) throws ExportException {
        Workspace workspace = Models.workspace(model, "");
        Path file = folder.resolve("out." + format.extension());
        Export export = new Export(file, Progress.UNWATCHED);
        export.model(
                new Conversion(workspace.inspector(), workspace.state(), Colouring.FILE, 30, format, null, false),
                List.of());
        warnings = export.warnings();
        return file;
    }

    private Model readBack(Model model, MeshFormat format) throws ExportException, ModelException {
        Model read = ModelFile.read(write(model, format));
        assertThat(read.warnings()).isEmpty();
        return read;
    }

    private List<Integer> vertexColours(Model model, MeshFormat format) throws ExportException {
        return AssimpScene.of(write(model, format)).vertexColours().stream()
                .map(c -> format == MeshFormat.GLB ? Rgb.ofLinear(c.x(), c.y(), c.z()) : Rgb.of(c.x(), c.y(), c.z()))
                .toList();
    }

    private static String modelXml(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("3D/3dmodel.model")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static JsonNode gltfJson(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.getInt(8)).isEqualTo(bytes.limit());
        assertThat(bytes.getInt(12) % 4).isZero();
        return new ObjectMapper().readTree(bytes.array(), 20, bytes.getInt(12));
    }

    @ParameterizedTest
    @EnumSource
    void assimpFindsTheSameBoundsVolumeNamesAndColours(MeshFormat format) throws Exception {
        AssimpScene scene = AssimpScene.of(write(bricks(), format));
        assertThat(scene.box().min().distanceTo(new Vec3(0, -2, -3))).isLessThan(1e-5);
        assertThat(scene.box().max().distanceTo(new Vec3(33, 2, 3))).isLessThan(1e-5);
        assertThat(scene.volume()).isCloseTo(24, within(1e-4));
        if (format == MeshFormat.STL) {
            assertThat(warnings).containsExactly("left out the names and colours, which STL does not hold");
        } else {
            assertThat(scene.colours()).containsExactlyInAnyOrder(Vec3.X, Vec3.Z);
            assertThat(warnings).isEmpty();
        }
        // Assimp numbers the objects of a 3MF.
        if (format.holdsLinesAndPoints()) {
            assertThat(scene.names()).contains("Plain", "Turned one", "Mirrored", "Sheared");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_MF", "GLB"})
    void theTreeIsKeptWithEachInstancesNameAndColour(MeshFormat format) throws Exception {
        Model read = readBack(
                model(Node.group(
                        "Wall",
                        List.of(
                                placed("First", BRICK, SLATE, at(0)),
                                placed("Second", BRICK, SLATE, at(2)),
                                placed("Third", BRICK, RED, at(4))))),
                format);
        assertThat(read.root().children()).extracting(Node::name).containsExactly("Wall");
        assertThat(read.root().children().get(0).children())
                .extracting(Node::name)
                .containsExactly("First", "Second", "Third");
        assertThat(Models.faceColours(read)).startsWith(SLATE).endsWith(RED).containsOnly(SLATE, RED);
    }

    @Test
    void aUseKeepsItsOwnNameAndItsProductsButNeverAnotherUses() throws Exception {
        Model board = model(
                placed("Resistor", BRICK, RED, at(0)).named("R1"),
                placed("Resistor", BRICK, RED, at(2)).named("R7"));
        assertThat(AssimpScene.of(write(board, MeshFormat.GLB)).names()).contains("R1", "R7", "Resistor");
        assertThat(write(board, MeshFormat.OBJ)).content().contains("o R1\ng R1\n", "o R7\ng R7\n");
        assertThat(modelXml(write(board, MeshFormat.THREE_MF)))
                .contains("\"R1\"", "\"R7\"", "name=\"Resistor\" pid=\"1\" pindex=\"0\">\n<mesh>");

        Model pair = model(placed("Left", BRICK, RED, at(0)), placed("Right", BRICK, RED, at(2)));
        assertThat(Models.parts(readBack(pair, MeshFormat.THREE_MF)))
                .extracting(Models.NamedPart::name)
                .containsExactly("Left", "Right");
    }

    @Test
    void eachUseIsAnObjectOfAnObjUnderANameOfItsOwn() throws Exception {
        Node pin = placed("Pin", BRICK, RED, at(0));
        Node hinge = Node.group(
                "Hinge",
                List.of(
                        placed("Hinge", BRICK, RED, at(2)).named("Leaf"),
                        placed("Hinge", BRICK, RED, at(4)).named("Knuckle")));
        Model door = model(pin, pin, placed("Pin_2", BRICK, RED, at(6)), hinge.usedAs("Upper"), hinge.usedAs("Lower"));
        List<Node> tops = readBack(door, MeshFormat.OBJ).root().children();
        assertThat(tops).extracting(Node::name).containsExactly("Pin", "Pin_3", "Pin_2", "Upper", "Lower");
        assertThat(tops.get(1).children()).isEmpty();
        assertThat(tops.get(4).children()).extracting(Node::name).containsExactly("Leaf_2", "Knuckle_2");
    }

    @Test
    void instancesShareAMeshAndNoTransformMirrorsOrShears() throws Exception {
        Model row = model(IntStream.range(0, 50)
                .mapToObj(i -> placed("Brick", BRICK, RED, at(5 * i).scale(i % 2 == 0 ? 1 : -1, 1, 1)))
                .toArray(Node[]::new));
        assertThat(modelXml(write(row, MeshFormat.THREE_MF)).split("<mesh>", -1))
                .hasSize(3);
        assertThat(gltfJson(write(row, MeshFormat.GLB)).get("meshes")).hasSize(2);

        List<JsonNode> matrices = gltfJson(write(bricks(), MeshFormat.GLB)).findValues("matrix");
        assertThat(matrices).hasSize(3).allSatisfy(matrix -> {
            Transform transform =
                    Transform.of(new Matrix4d().set(new ObjectMapper().convertValue(matrix, double[].class)));
            assertThat(transform.determinant()).isCloseTo(1, within(1e-12));
            assertThat(transform.uniformScale()).isPresent();
        });
    }

    @Test
    void aGlbsColoursAreLinear() throws Exception {
        JsonNode factor = gltfJson(write(model(placed("a", BRICK, Rgb.of(0xBC0008), at(0))), MeshFormat.GLB))
                .findValue("baseColorFactor");
        assertThat(factor.get(0).asDouble()).isCloseTo(0.5029, within(1e-4));
        assertThat(factor.get(2).asDouble()).isCloseTo(0.002428, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void aStepSolidStaysWatertightWhenMirroredAndFarFromTheOrigin(MeshFormat format) throws Exception {
        Body flange = Models.assembly(Parts.flange()).bodies().get(0);
        double volume = flange.shells().all().get(0).volume();
        for (double distance : new double[] {0, 3e4, 5e8}) {
            Health health = Models.health(readBack(
                    model(placed(
                            "Flange",
                            flange,
                            Rgb.NONE,
                            at(distance).rotateZ(0.3).scale(-1, 1, 1))),
                    format));
            assertThat(health.watertight()).isTrue();
            assertThat(health.volume()).isCloseTo(volume, withinPercentage(0.01));
            assertThat(warnings).hasSize(format == MeshFormat.STL && distance > 1e8 ? 1 : 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void verticesFarFromTheirOwnOriginKeepTheirDigits(MeshFormat format) throws Exception {
        Vec3 min = new Vec3(512345.678, 5412345.001, 312.5);
        Vec3 max = min.plus(new Vec3(0.01, 0.02, 0.03));
        Box box =
                Models.assembly(readBack(Models.box(min, max), format)).bounds().box();
        assertThat(box.min().distanceTo(min) + box.max().distanceTo(max)).isLessThan(1e-7);
    }

    @ParameterizedTest
    @EnumSource
    void solidsThatTouchOrAreThinnerThanAFloatResolvesStayWatertight(MeshFormat format) throws Exception {
        Body foil = new Body(Models.mesh(Models.box(new Vec3(5, 0, 0), new Vec3(5 + 1e-8, 2, 3))));
        Health health = Models.health(readBack(
                model(placed("a", BRICK, RED, at(0)), placed("b", BRICK, RED, at(1)), placed("c", foil, RED, at(0))),
                format));
        assertThat(health.watertight()).isTrue();
        assertThat(health.volume()).isCloseTo(12, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void linesAndPointsAreWrittenOrCounted(MeshFormat format) throws Exception {
        Model mixed = Models.obj(Models.triangleCubeText() + "v 5 0 0\nv 6 0 0\nv 7 1 0\nl 9 10 11\np 11\n");
        Mesh read = Models.mesh(readBack(mixed, format));
        assertThat(read.faceCount()).isEqualTo(12);
        if (format.holdsLinesAndPoints()) {
            assertThat(read.elements().lines).hasSize(4);
            assertThat(read.points()).hasSize(1);
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings)
                    .containsExactly("left out 2 lines and 1 point, since " + format.title() + " holds only faces");
            assertThatThrownBy(() -> write(Models.obj("v 0 0 0\nv 1 0 0\nl 1 2\n"), format))
                    .hasMessageContaining("has no faces");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GLB", "OBJ"})
    void aCloudKeepsItsColours(MeshFormat format) throws Exception {
        assertThat(vertexColours(Models.read("a.xyz", "0 0 0 255 0 0\n1 0 0 51 102 153\n"), format))
                .containsExactlyInAnyOrder(RED, SLATE);
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_MF", "GLB", "OBJ"})
    void facesKeepTheirOwnColoursHoweverMany(MeshFormat format) throws Exception {
        for (int count : new int[] {3, 2000}) {
            MeshBuilder builder = new MeshBuilder();
            List<Integer> colours =
                    IntStream.range(0, count).mapToObj(i -> Rgb.of(8191 * i)).toList();
            for (int i = 0; i < count; i++) {
                builder.setColour(colours.get(i));
                Models.face(
                        builder,
                        builder.vertex(2 * i, 0, 0),
                        builder.vertex(2 * i + 1, 0, 0),
                        builder.vertex(2 * i, 1, 0));
            }
            Model model = Models.of(builder.build());
            boolean onVertices = count > 1024 && format != MeshFormat.THREE_MF;
            assertThat(Set.copyOf(
                            onVertices ? vertexColours(model, format) : Models.faceColours(readBack(model, format))))
                    .isEqualTo(Set.copyOf(colours));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_MF", "GLB", "OBJ"})
    void aPartWithNoColourDoesNotTakeThatOfTheOneBefore(MeshFormat format) throws Exception {
        Model read = readBack(model(placed("a", BRICK, SLATE, at(0)), placed("b", BRICK, Rgb.NONE, at(2))), format);
        assertThat(Models.faceColours(read)).startsWith(SLATE).endsWith(Rgb.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_MF", "GLB", "OBJ"})
    void namesStayText(MeshFormat format) throws Exception {
        String awkward = "<b a=\"1\">&amp; 'Größe' #3 歯車 🔩";
        Model read = readBack(
                model(placed(awkward, BRICK, RED, at(0)), placed("a\u0001\nv 9 9 9\\", BRICK, RED, at(2))), format);
        String second = switch (format) {
            case OBJ -> "a__v 9 9 9_";
            case THREE_MF -> "a_\nv 9 9 9\\";
            default -> "a\u0001\nv 9 9 9\\";
        };
        assertThat(read.root().children()).extracting(Node::name).containsExactly(awkward, second);
        assertThat(warnings).hasSize(format == MeshFormat.GLB ? 0 : 1);
    }

    @Test
    void anObjKeepsPolygons() throws Exception {
        assertThat(Models.mesh(readBack(Models.cube(), MeshFormat.OBJ)).faceCount())
                .isEqualTo(6);
        assertThat(folder.resolve("out.mtl")).doesNotExist();
    }

    @Test
    void whatA3mfForbidsIsSaid() throws Exception {
        Model read =
                readBack(Models.obj("o Sheet\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1 1 2\n"), MeshFormat.THREE_MF);
        assertThat(Models.mesh(read).faceCount()).isOne();
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("not watertight", "\"Sheet\""),
                        second -> assertThat(second).contains("1 triangle with a repeated corner"));
    }

    @Test
    void aCoordinateBeyondAFloatIsRefusedForGlbAndWritesNothing() {
        assertThatThrownBy(() -> write(Models.box(Vec3.ZERO, new Vec3(1e50, 1, 1)), MeshFormat.GLB))
                .hasMessageContaining("too large for a GLB");
        assertThat(folder).isEmptyDirectory();
    }

    /** A textured triangle with normals along (1, 0, 1), mirrored in x and stretched twofold along it. */
    private Model texturedModel(String material) throws Exception {
        Path source = TestImages.obj(folder.resolve("in"), material);
        Files.write(folder.resolve("in/oak.png"), TestImages.png(RED, 0x000000FF));
        Files.writeString(
                source, "mtllib a.mtl\n" + TestImages.TRIANGLE + "vn 1 0 1\nusemtl m0\nf 1/1/1 2/2/1 3/3/1\n");
        Body body = ModelFile.read(source).root().body();
        return model(placed("Leaf", body, Rgb.NONE, new Matrix4d().scaling(-2, 1, 1)));
    }

    @ParameterizedTest
    @EnumSource(names = {"GLB", "OBJ"})
    void normalsUvsAndTheTextureStayOnTheirCorners(MeshFormat format) throws Exception {
        Model read = readBack(texturedModel("map_Kd -clamp on oak.png"), format);
        assertThat(warnings).isEmpty();
        Instance instance = Models.assembly(read).instances().get(0);
        CornerAttributes attributes = instance.mesh().attributes();
        for (int corner = 0; corner < 3; corner++) {
            Vec3 at = instance.worldFromBody()
                    .apply(instance.mesh().position(instance.mesh().corners()[corner]));
            assertThat((double) attributes.u(corner)).isCloseTo(at.x() / -2, within(1e-6));
            assertThat((double) attributes.v(corner)).isCloseTo(at.y(), within(1e-6));
            Vector3d normal = instance.worldFromBody()
                    .forNormals()
                    .applyToDirection(PackedNormal.unpack(attributes.normal(corner)))
                    .toJoml();
            assertThat(normal.angle(new Vector3d(-1, 0, 2))).isLessThan(1e-3);
        }
        assertThat(TestImages.texelsOf(read)).containsExactly(RED, 0x000000FF);
        assertThat(attributes.textureMap(0).alphaCutoff()).isEqualTo(0.5);
        assertThat(attributes.textureMap(0).wrapU()).isEqualTo(TextureMap.Wrap.CLAMP);
    }

    @ParameterizedTest
    @EnumSource(names = {"GLB", "OBJ"})
    void coloursThatBlendAcrossAFaceStayOnItsCorners(MeshFormat format) throws Exception {
        Model painted = Models.obj("v 0 0 0 1 0 0\nv 1 0 0 0 0 1\nv 0 1 0 0.2 0.4 0.6\nf 1 2 3\n");
        CornerAttributes attributes = TestImages.attributesOf(readBack(painted, format));
        assertThat(IntStream.range(0, 3).map(attributes::colour)).containsExactly(RED, BLUE, SLATE);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"STL", "THREE_MF"})
    void aFormatWithoutAttributesSaysThatTheyAreLeftOut(MeshFormat format) throws Exception {
        write(texturedModel("map_Kd oak.png"), format);
        assertThat(warnings).contains("left out the normals, UVs and textures; GLB and OBJ keep them");
    }

    @ParameterizedTest
    @EnumSource(names = {"GLB", "OBJ"})
    void aTextureThatCannotBeReadIsLeftOutByName(MeshFormat format) throws Exception {
        assertThat(TestImages.attributesOf(readBack(texturedModel("map_Kd gone.png"), format))
                        .hasUvs())
                .isTrue();
        assertThat(warnings).containsExactly("left out the texture \"gone.png\", which cannot be read");
    }

    @Test
    void anObjsImageReplacesNoStrangersFile() throws Exception {
        Model model = texturedModel("map_Kd oak.png");
        Path image = Files.writeString(folder.resolve("out_oak.png"), "mine");
        assertThatThrownBy(() -> write(model, MeshFormat.OBJ)).hasMessageContaining("it would replace another image");
        assertThat(image).hasContent("mine");
        assertThat(folder.resolve("out.obj")).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource(names = {"GLB", "OBJ"})
    void aCylinderWithNoNormalsIsWrittenRoundWithSharpRims(MeshFormat format) throws Exception {
        Mesh mesh = Models.mesh(readBack(
                model(placed("Pin", new Body(Models.mesh(QuadMeshes.model(QuadMeshes.prism(24)))), RED, at(0))),
                format));
        Vec3 centre = mesh.bounds().box().centre();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 flat = mesh.triangles().triangle(triangle).unitNormal();
            for (int i = 0; i < 3; i++) {
                int corner = mesh.triangles().faceCorner(triangle, i);
                Vec3 out = mesh.position(mesh.corners()[corner]).minus(centre);
                Vec3 radial = new Vec3(out.x(), out.y(), 0);
                Vec3 expected = Math.abs(flat.z()) > 0.5 ? flat : radial.times(1 / radial.length());
                assertThat(PackedNormal.unpack(mesh.attributes().normal(corner)).distanceTo(expected))
                        .isLessThan(0.01);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GLB", "OBJ"})
    void aPartWhoseFacesAreAllFlatNeedsNoNormals(MeshFormat format) throws Exception {
        Model read = readBack(model(placed("Brick", BRICK, RED, at(0))), format);
        assertThat(Models.mesh(read).attributes().hasNormals()).isFalse();
    }

    @Test
    void aSkeletonIsNotLeftOutInSilence() throws ExportException {
        write(Models.read("a.dae", AssimpReaderTest.skinned("<node id='j' type='JOINT'/>")), MeshFormat.GLB);
        assertThat(warnings).anyMatch(warning -> warning.startsWith("skeletons and morph targets are left out"));
        write(bricks(), MeshFormat.GLB);
        assertThat(warnings).noneMatch(warning -> warning.contains("skeleton"));
    }
}
