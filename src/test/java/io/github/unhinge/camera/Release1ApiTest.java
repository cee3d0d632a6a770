package io.github.unhinge.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to what release 1 declared and computed, so that programs built on it still compile, link and
 * get the same bits. The API may grow; a failure here is mended in the product, not in the recorded files.
 */
class Release1ApiTest {
    private static final Path FIXTURES = Path.of("src/test/resources/io/github/unhinge/release1");
    private static final String PACKAGE = "io.github.unhinge.camera.";

    /** A record can grow only by components. Each that is listed here follows the released ones, whose constructor stays. */
    private static final Map<Class<?>, List<String>> ADDED_COMPONENTS = Map.of(Lens.class, List.of("shift", "oblique"));

    @Test
    void everyPublicTypeAndMemberIsStillDeclaredAsItWas() throws IOException, ReflectiveOperationException {
        // A paragraph is a type's name and its declarations.
        for (String paragraph :
                Files.readString(FIXTURES.resolve("api-signatures.txt")).split("\n\n", -1)) {
            List<String> lines = paragraph.lines().map(String::strip).toList();
            assertThat(declarations(Class.forName(PACKAGE + lines.get(0))))
                    .as(lines.get(0))
                    .containsAll(lines.subList(1, lines.size()));
        }
    }

    @Test
    void everyResultHasTheBitsThatItHad() throws IOException {
        Map<String, Object> results = results();
        List<String> recorded = Files.readAllLines(FIXTURES.resolve("api-values.txt"));
        assertThat(recorded).hasSameSizeAs(results.keySet());
        for (String line : recorded) {
            String[] nameAndValues = line.split(": ", 2);
            List<Object> expected = Stream.of(nameAndValues[1].split(" ", -1))
                    .<Object>map(word -> word.matches("-?\\d.*") ? Double.valueOf(word) : word)
                    .toList();
            assertThat(flattened(results.get(nameAndValues[0])))
                    .as(nameAndValues[0])
                    .isEqualTo(expected);
        }
    }

    @Test
    void anImpossibleArgumentIsStillAnIllegalArgument() {
        assertThatIllegalArgumentException().isThrownBy(Vec3.ZERO::normalized);
        assertThatIllegalArgumentException().isThrownBy(() -> new Lens(180, null, null));
        assertThatIllegalArgumentException().isThrownBy(() -> new DepthRange(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Viewport(0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Sphere(Vec3.ZERO, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> new Frame(Vec3.X, Vec3.Z, Vec3.Y));
        assertThatIllegalArgumentException().isThrownBy(() -> new AxisRotation(Vec3.ZERO, 1, Vec3.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> Camera.lookingAt(Vec3.X, Vec3.X, UpAxis.Y));
        assertThatIllegalArgumentException().isThrownBy(() -> Stage.check(5));
    }

    /** Calls the API with awkward numbers, so that a change in the order of its arithmetic shows. */
    static Map<String, Object> results() {
        Vec3 a = new Vec3(0.3, -1.7, 2.9);
        Vec3 b = new Vec3(-4.1, 0.6, 1.3);
        Viewport pane = new Viewport(801, 467);
        Pixel from = new Pixel(123.5, 77.25);
        Pixel to = new Pixel(610, 301);
        Sphere model = new Sphere(b, 3.7);
        Camera camera = Camera.lookingAt(new Vec3(7.1, 4.3, 11.9), a, UpAxis.Y);
        Frame frame = camera.frame().roll(13);
        AxisRotation rotation = new AxisRotation(a, 89.9999, b);
        Lens lens = Lens.DEFAULT.withFov(37).withPlanes(0.7, 41.0);

        Map<String, Object> results = new LinkedHashMap<>();
        results.put("vector sums", List.of(a.plus(b), a.plus(0.7, b), a.minus(b), a.negated(), a.min(b), a.max(b)));
        results.put("vector products", List.of(a.times(0.7), a.dividedBy(0.7), a.dot(b), a.cross(b), a.normalized()));
        results.put("vector sizes", List.of(a.length(), a.distanceTo(b), a.maxAbs(), a.get(1)));
        results.put(
                "viewport",
                List.of(
                        pane.aspect(),
                        pane.centre(),
                        pane.pixel(a),
                        pane.pixelX(0.3),
                        pane.pixelY(0.3),
                        from.distanceTo(to)));
        results.put("lens", List.of(lens, lens.focalLength(), lens.tanHalfFov(), Lens.fovOf(50, 36)));
        results.put("rotation", List.of(rotation.matrix(), rotation.turnPoint(Vec3.X), rotation.turnDirection(b)));
        results.put("frame turns", List.of(frame, frame.pitch(-71), frame.yaw(190), frame.turned(rotation)));
        results.put(
                "frame angles",
                List.of(
                        frame.euler(),
                        Frame.ofEuler(b),
                        Frame.ofEuler(new Vec3(20, 90, 30)).euler()));
        results.put("frame coordinates", List.of(frame.toWorld(a), frame.fromWorld(a)));
        results.put("frame between", List.of(frame.toward(Frame.looking(a, b), 0.3)));
        for (UpAxis up : List.of(UpAxis.Y, UpAxis.Z)) {
            results.put(
                    "frames with up " + up, List.of(up.direction(), Frame.looking(a, up), Frame.seenFrom(35, 25, up)));
            results.put(
                    "level with up " + up,
                    List.of(frame.level(up), frame.rollFromLevel(up), frame.isLevel(up), frame.isUpsideDown(up)));
            results.put("tumbled with up " + up, camera.tumbled(40, 100, b, up));
            for (String view : List.of("TOP", "BOTTOM", "FRONT", "BACK", "LEFT", "RIGHT", "ISO")) {
                results.put(view + " with up " + up, StandardView.valueOf(view).frame(up));
            }
        }
        results.put("camera", List.of(camera, camera.pivot(), camera.height(), camera.depthOf(b)));
        results.put("placed", List.of(camera.placed(a, frame, 2.3), camera.aimedAt(a, frame, 2.3)));
        results.put(
                "shifted",
                List.of(camera.shifted(b).eye(), camera.moved(0.1, 0.2, 0.3).eye()));
        results.put("turned", camera.turned(rotation));
        results.put("zoomed", camera.zoomed(1.7, b));
        results.put("dolly-zoomed", camera.dollyZoomed(12));
        results.put("with a pivot", camera.withPivot(b));
        results.put("exact grab", Grab.exact(from, to, pane).applyTo(camera, UpAxis.Z));
        for (Grab.Solver solver : List.of(Grab.Solver.SMALL_ANGLE, Grab.Solver.SHORTEST_ARC)) {
            results.put(solver + " grab", new Grab(from, to, pane, solver, 7).applyTo(camera, UpAxis.Y));
        }
        for (Projection projection : List.of(Projection.PERSPECTIVE, Projection.PARALLEL)) {
            Camera seeing = camera.withFrame(frame).withLens(lens).withProjection(projection);
            Camtrans pipeline = Camtrans.of(seeing, pane, model);
            Matrix whole = pipeline.clipFromWorld();
            Vec4 inside = pipeline.toClip(a);
            Vec4 behind = pipeline.toClip(new Vec3(9, 5, 30));
            double[] ends = pipeline.toClip(new double[] {0.3, -1.7, 2.9, 40, 1, 2});
            double[] kept = new double[8];
            results.put(
                    projection + " planes", camera.withProjection(projection).depthRange(model));
            results.put(
                    projection + " ray",
                    List.of(seeing.ray(from, pane), seeing.ray(from, pane).at(2.3)));
            results.put(projection + " matrices", List.of(pipeline.m1(), pipeline.m2(), pipeline.m3(), pipeline.m4()));
            results.put(projection + " product", List.of(whole, whole.times(b), whole.get(2, 3), whole.solve(inside)));
            results.put(
                    projection + " point",
                    List.of(inside.divided(), pipeline.toPixel(b), pipeline.depthOf(inside.z(), inside.w())));
            results.put(
                    projection + " clipped",
                    List.of(Clipper.contains(inside), Clipper.contains(behind), Clipper.clip(inside, behind)));
            results.put(
                    projection + " clipped in arrays",
                    List.of(Clipper.clip(ends, 0, 1, kept), kept, Clipper.distance(1, ends, 4)));
            for (double number : new double[] {0.3, 1.3, 2.3, 3.3}) {
                Stage stage = new Stage(pipeline, number);
                results.put(projection + " stage " + number, List.of(stage.matrix(), stage.shareOf(2)));
            }
        }
        results.put("scaling", Matrix.scaling(2, 3, 5).times(rotation.matrix()));
        return results;
    }

    /** The doubles in a value, in order, with anything else as a word. */
    static List<Object> flattened(Object value) {
        Stream<?> parts;
        if (value instanceof List<?> list) {
            parts = list.stream();
        } else if (value instanceof Optional<?> optional) {
            parts = optional.stream();
        } else if (value instanceof double[] numbers) {
            parts = Arrays.stream(numbers).boxed();
        } else if (value instanceof Matrix matrix) {
            parts = Arrays.stream(matrix.rows());
        } else if (value instanceof Record) {
            parts = releasedComponents(value.getClass()).map(component -> read(component, value));
        } else {
            return List.of(value instanceof Double ? value : String.valueOf(value));
        }
        return parts.flatMap(part -> flattened(part).stream()).toList();
    }

    private static Stream<RecordComponent> releasedComponents(Class<?> type) {
        List<RecordComponent> all = List.of(type.getRecordComponents());
        List<String> added = ADDED_COMPONENTS.getOrDefault(type, List.of());
        int released = all.size() - added.size();
        assertThat(all.stream().skip(released).map(RecordComponent::getName)).containsExactlyElementsOf(added);
        return all.stream().limit(released);
    }

    private static Object read(RecordComponent component, Object owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(component.toString(), failure);
        }
    }

    /** All that another program can rely on in a type, a line each. */
    @SuppressWarnings("EnumOrdinal") // Another program can see the order of the constants.
    static List<String> declarations(Class<?> type) throws IllegalAccessException {
        List<String> lines = new ArrayList<>();
        String kind = type.isRecord() ? "record" : type.isEnum() ? "enum" : "class";
        lines.add(Modifier.toString(type.getModifiers()) + " " + kind + " extends "
                + type.getGenericSuperclass().getTypeName());
        for (Type implemented : type.getGenericInterfaces()) {
            lines.add("implements " + implemented.getTypeName());
        }
        if (type.isRecord()) {
            lines.add("components "
                    + releasedComponents(type).map(RecordComponent::getName).toList());
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            lines.add("new" + signature(constructor.getGenericParameterTypes(), constructor.getExceptionTypes()));
        }
        for (Method method : type.getMethods()) {
            lines.add((Modifier.isStatic(method.getModifiers()) ? "static " : "")
                    + method.getGenericReturnType().getTypeName() + " " + method.getName()
                    + signature(method.getGenericParameterTypes(), method.getExceptionTypes()));
        }
        for (Field field : type.getFields()) {
            Object value = field.get(null);
            lines.add("static " + field.getGenericType().getTypeName() + " " + field.getName() + " = "
                    + (value instanceof Enum<?> constant ? "constant " + constant.ordinal() : flattened(value)));
        }
        return lines.stream()
                .map(line -> line.replace(PACKAGE, "").replace("java.lang.", ""))
                .toList();
    }

    private static String signature(Type[] parameters, Class<?>[] thrown) {
        return Stream.of(parameters).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"))
                + (thrown.length == 0 ? "" : " throws " + Arrays.toString(thrown));
    }
}
