package io.github.unhinge.inspect.analysis;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of some {@link Parameter}s. Each is valid. */
public record ParameterValues(Map<Parameter<?>, Object> values) {
    public static final ParameterValues NONE = new ParameterValues(Map.of());

    /** Refuses a value that the parameter does not take. The message calls the parameter by the given name. */
    public <T> ParameterValues with(Parameter<T> parameter, Object value, String name) {
        parameter.faultOf(parameter.type().cast(value)).ifPresent(fault -> {
            throw new RefusedException(name + " must be " + fault);
        });
        Map<Parameter<?>, Object> changed = new HashMap<>(values);
        changed.put(parameter, value);
        return new ParameterValues(Map.copyOf(changed));
    }

    public ParameterValues without(Parameter<?> parameter) {
        Map<Parameter<?>, Object> changed = new HashMap<>(values);
        changed.remove(parameter);
        return new ParameterValues(Map.copyOf(changed));
    }

    /** With the usual value of each of some parameters that has not been given. */
    public ParameterValues completed(List<Parameter<?>> parameters, Document document, UpAxis up) {
        Map<Parameter<?>, Object> all = new HashMap<>(values);
        parameters.forEach(parameter -> all.computeIfAbsent(parameter, absent -> parameter.usual(document, up)));
        return new ParameterValues(Map.copyOf(all));
    }

    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable(values.get(parameter)).map(parameter.type()::cast);
    }

    /** That of a parameter which was given, or has a usual value. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow();
    }
}
