package io.github.unhinge.camera;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.testing.Releases;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to what a release declared and computed, so that programs built on it still compile, link and
 * get the same bits. The API may grow; a failure here is mended in the product, not in the recorded files.
 */
abstract class ReleasedApi {
    private static final String PACKAGE = "io.github.unhinge.camera.";

    private final Path fixtures;
    private final Map<Class<?>, List<String>> addedComponents;

    /** A record can grow only by components. Those added since the release follow its own, whose constructor stays. */
    ReleasedApi(int release, Map<Class<?>, List<String>> addedComponents) {
        this.fixtures = Path.of(Releases.fixtures(release));
        this.addedComponents = addedComponents;
    }

    /** Calls the API with awkward numbers, so that a change in the order of its arithmetic shows. */
    abstract Map<String, Object> results();

    @Test
    void everyPublicTypeAndMemberIsStillDeclaredAsItWas() throws IOException, ReflectiveOperationException {
        // A paragraph is a type's name and its declarations.
        for (String paragraph :
                Files.readString(fixtures.resolve("api-signatures.txt")).split("\n\n", -1)) {
            List<String> lines = paragraph.lines().map(String::strip).toList();
            assertThat(declarations(Class.forName(PACKAGE + lines.get(0))))
                    .as(lines.get(0))
                    .containsAll(lines.subList(1, lines.size()));
        }
    }

    @Test
    void everyResultHasTheBitsThatItHad() throws IOException {
        Map<String, Object> results = results();
        List<String> recorded = Files.readAllLines(fixtures.resolve("api-values.txt"));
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

    /** The doubles in a value, in order, with anything else as a word. */
    List<Object> flattened(Object value) {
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

    private Stream<RecordComponent> releasedComponents(Class<?> type) {
        List<RecordComponent> all = List.of(type.getRecordComponents());
        List<String> added = addedComponents.getOrDefault(type, List.of());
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
    List<String> declarations(Class<?> type) throws IllegalAccessException {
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
