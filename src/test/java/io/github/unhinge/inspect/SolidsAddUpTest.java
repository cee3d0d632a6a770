package io.github.unhinge.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.gltf.GltfBuilder;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.testing.Models;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Boxes in some cells of an uneven grid share faces, edges or corners, or lie apart. Each must count once. */
class SolidsAddUpTest {
    private static final int CELLS = 3;

    @Property(seed = "151", tries = 40)
    void solidsThatAnObjClosesByItsOwnNumbersAddUpInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Box> boxes = boxes(random);
        assertAddUp(Models.obj(obj(boxes, false, random)), boxes, random);
    }

    @Property(seed = "152", tries = 40)
    void objObjectsAddUpThoughTheyShareVertices(@ForAll long seed) {
        Random random = new Random(seed);
        List<Box> boxes = boxes(random);
        assertAddUp(Models.obj(obj(boxes, true, random)), boxes, random);
    }

    @Property(seed = "153", tries = 40)
    void stlSolidsAddUpInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Box> boxes = boxes(random);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < boxes.size(); i++) {
            text.append(Models.stlText("box" + i, scrambled(Models.triangles(Models.boxFaces(boxes.get(i))), random)));
        }
        assertAddUp(Models.read("a.stl", text.toString()), boxes, random);
    }

    @Property(seed = "154", tries = 40)
    void mirroredAndScaledGltfInstancesAddUp(@ForAll long seed) throws ModelException {
        Random random = new Random(seed);
        List<Box> boxes = boxes(random);
        List<String> nodes = new ArrayList<>();
        for (Box box : boxes) {
            List<Double> scale = new ArrayList<>();
            List<Double> shift = new ArrayList<>();
            for (int axis = 0; axis < 3; axis++) {
                boolean mirrored = random.nextBoolean();
                scale.add((mirrored ? -1 : 1) * box.size().get(axis));
                shift.add((mirrored ? box.max() : box.min()).get(axis));
            }
            nodes.add("{'mesh':0,'scale':" + scale + ",'translation':" + shift + "}");
        }
        List<List<Vec3>> cube = Models.triangles(Models.boxFaces(new Box(Vec3.ZERO, new Vec3(1, 1, 1))));
        Model model = GltfBuilder.triangles(scrambled(cube, random))
                .read(GltfBuilder.mesh("") + ",'nodes':" + nodes + ",'scenes':[{'nodes':"
                        + IntStream.range(0, nodes.size()).boxed().toList() + "}]");
        assertThat(Models.assembly(model).bodies()).hasSize(1);
        assertAddUp(model, boxes, random);
    }

    private static void assertAddUp(Model model, List<Box> boxes, Random random) {
        Health health = Models.health(model);
        assertThat(health.defects()).isEmpty();
        assertThat(health.warnings()).isEmpty();
        assertThat(health.shells()).isEqualTo(boxes.size());
        assertThat(health.volume())
                .isCloseTo(boxes.stream().mapToDouble(SolidsAddUpTest::volume).sum(), within(1e-9));

        for (Vec3 normal : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Box aimedAt = boxes.get(random.nextInt(boxes.size()));
            Vec3 point = aimedAt.min().plus(random.nextDouble(0.01, 0.99), aimedAt.size());
            double height = point.dot(normal);
            double area = boxes.stream()
                    .filter(box ->
                            box.min().dot(normal) < height && height < box.max().dot(normal))
                    .mapToDouble(box -> volume(box) / box.size().dot(normal))
                    .sum();
            Section section = Models.section(model, new Plane(point, random.nextBoolean() ? normal : normal.negated()));
            assertThat(section.area()).isCloseTo(area, within(1e-9));
            assertThat(section.warnings()).isEmpty();
        }
    }

    private static double volume(Box box) {
        return box.size().x() * box.size().y() * box.size().z();
    }

    /** The walls are at eighths, which floats hold exactly. */
    private static List<Box> boxes(Random random) {
        List<Vec3> walls = new ArrayList<>(List.of(new Vec3(-3, -2, -1)));
        for (int i = 0; i < CELLS; i++) {
            walls.add(walls.get(i)
                    .plus(1 / 8.0, new Vec3(random.nextInt(1, 30), random.nextInt(1, 30), random.nextInt(1, 30))));
        }
        List<Box> boxes = new ArrayList<>();
        for (int cell = 0; cell < CELLS * CELLS * CELLS; cell++) {
            int x = cell % CELLS;
            int y = cell / CELLS % CELLS;
            int z = cell / CELLS / CELLS;
            boxes.add(new Box(
                    new Vec3(walls.get(x).x(), walls.get(y).y(), walls.get(z).z()),
                    new Vec3(
                            walls.get(x + 1).x(),
                            walls.get(y + 1).y(),
                            walls.get(z + 1).z())));
        }
        Collections.shuffle(boxes, random);
        return boxes.subList(0, random.nextInt(2, boxes.size() + 1));
    }

    /** The faces in any order, each starting at any corner. */
    private static List<List<Vec3>> scrambled(List<List<Vec3>> faces, Random random) {
        List<List<Vec3>> scrambled = new ArrayList<>();
        for (List<Vec3> face : faces) {
            List<Vec3> turned = new ArrayList<>(face);
            Collections.rotate(turned, random.nextInt(face.size()));
            scrambled.add(turned);
        }
        Collections.shuffle(scrambled, random);
        return scrambled;
    }

    /** Either each box is an object and all share their vertices, or there is one object and each box has its own. */
    private static String obj(List<Box> boxes, boolean asObjects, Random random) {
        record Corner(int owner, Vec3 position) {}
        List<Corner> corners = IntStream.range(0, boxes.size())
                .boxed()
                .flatMap(i -> boxes.get(i).corners().stream().map(p -> new Corner(asObjects ? 0 : i, p)))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(corners, random);
        List<String> faces = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            int owner = asObjects ? 0 : i;
            if (asObjects) {
                faces.add("o box" + i + "\n");
            }
            List<List<Vec3>> quads = Models.boxFaces(boxes.get(i));
            for (List<Vec3> face : scrambled(random.nextBoolean() ? quads : Models.triangles(quads), random)) {
                faces.add(face.stream()
                        .map(p -> " " + (1 + corners.indexOf(new Corner(owner, p))))
                        .collect(Collectors.joining("", "f", "\n")));
            }
        }
        if (!asObjects) {
            Collections.shuffle(faces, random);
        }
        return corners.stream()
                        .map(corner -> "v " + Models.words(corner.position()) + "\n")
                        .collect(Collectors.joining())
                + String.join("", faces);
    }
}
