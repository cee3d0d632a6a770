package io.github.unhinge.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LambdaClassesTest {
    @Test
    void everyKindOfLambdaGivesWhatItDidButFromAnOrdinaryClass() throws IOException, ReflectiveOperationException {
        Map<String, byte[]> classes;
        try (InputStream in = EveryLambda.class.getResourceAsStream("EveryLambda.class")) {
            classes = LambdaClasses.of(in.readAllBytes());
        }
        ClassLoader loader = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) {
                byte[] bytes = classes.get(name.replace('.', '/'));
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        Supplier<?> linked = (Supplier<?>)
                loader.loadClass(EveryLambda.class.getName()).getConstructor().newInstance();

        List<Object> expected = new ArrayList<>(new EveryLambda().get());
        // The last result is whether Java generated the lambda's class.
        assertThat(expected.set(expected.size() - 1, false)).isEqualTo(true);
        assertThat(linked.get()).isEqualTo(expected);
    }
}
