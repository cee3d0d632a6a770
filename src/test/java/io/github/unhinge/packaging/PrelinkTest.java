package io.github.unhinge.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PrelinkTest {
    @Test
    void everyKindOfLambdaGivesWhatItDidButFromAnOrdinaryClass() throws IOException, ReflectiveOperationException {
        Supplier<?> linked =
                (Supplier<?>) linked(EveryLambda.class).getConstructor().newInstance();

        List<Object> expected = new ArrayList<>(new EveryLambda().get());
        // The last result is whether Java generated the lambda's class.
        assertThat(expected.set(expected.size() - 1, false)).isEqualTo(true);
        assertThat(linked.get()).isEqualTo(expected);
    }

    @Test
    void recordsAreEqualJustWhenTheyWere() throws IOException, ReflectiveOperationException {
        Class<?> linked = linked(EveryComponent.class);
        assertThat(linked.getDeclaredMethods()).extracting(Method::getName).contains("equals$$Linked");

        List<Object> before = variants(EveryComponent.class);
        List<Object> after = variants(linked);
        List<Object> again = variants(linked);
        for (int i = 0; i < before.size(); i++) {
            assertThat(after.get(i).equals(null) || after.get(i).equals(before.get(i)))
                    .isFalse();
            assertThat(after.get(i).equals(after.get(i))).isTrue();
            for (int j = 0; j < before.size(); j++) {
                assertThat(after.get(i).equals(again.get(j)))
                        .as("%s and %s", before.get(i), before.get(j))
                        .isEqualTo(before.get(i).equals(before.get(j)));
            }
        }
    }

    /** Records that differ from one another in a component or two. */
    private static List<Object> variants(Class<?> type) throws ReflectiveOperationException {
        List<Object> usual = List.of(false, 'a', 0, 0L, 0f, 0d, List.of(1));
        Object[][] others = {
            {true}, {'b'}, {1}, {1L << 32}, {-0f, Float.NaN}, {-0d, Double.NaN}, {null, List.of(1), List.of(2)}
        };
        Constructor<?> constructor = type.getConstructors()[0];
        List<Object> variants = new ArrayList<>();
        for (int i = 0; i < others.length; i++) {
            for (Object other : others[i]) {
                Object[] components = usual.toArray();
                components[i] = other;
                variants.add(constructor.newInstance(components));
            }
        }
        return variants;
    }

    private static Class<?> linked(Class<?> type) throws IOException, ClassNotFoundException {
        Map<String, byte[]> classes;
        try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
            classes = Prelink.link(in.readAllBytes());
        }
        ClassLoader loader = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) {
                byte[] bytes = classes.get(name.replace('.', '/'));
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        return loader.loadClass(type.getName());
    }
}
