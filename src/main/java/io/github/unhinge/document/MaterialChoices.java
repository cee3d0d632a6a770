package io.github.unhinge.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The materials that a user has given to parts, in place of the file's. A later choice overrules an earlier one. They refer to no
 * model, so they stay valid when the file changes.
 */
public record MaterialChoices(List<MaterialChoices.Choice> choices) {
    public static final MaterialChoices AS_IN_FILE = new MaterialChoices(List.of());

    /**
     * One choice.
     *
     * @param parts names or paths; none for the whole model
     * @param material null for the file's own
     */
    public record Choice(List<String> parts, @Nullable PartMaterial material) {
        public Choice {
            parts = List.copyOf(parts);
        }
    }

    public MaterialChoices {
        choices = List.copyOf(choices);
    }

    /** With one more choice, and without those that it replaces. */
    public MaterialChoices with(Choice choice) {
        Set<String> replaced = Set.copyOf(choice.parts());
        List<Choice> kept = new ArrayList<>(choices);
        kept.removeIf(old -> replaced.isEmpty() || (!old.parts().isEmpty() && replaced.containsAll(old.parts())));
        if (choice.material() != null || !kept.isEmpty()) {
            kept.add(choice);
        }
        return new MaterialChoices(kept);
    }

    /** Names and paths for some instances and all their copies. A name is used wherever it selects no other instance. */
    public static List<String> withCopies(List<Instance> chosen, Assembly assembly) {
        Set<Body> bodies = chosen.stream().map(Instance::body).collect(Collectors.toSet());
        List<String> parts = new ArrayList<>();
        assembly.index().byPartName().forEach((name, listed) -> {
            List<Instance> copies =
                    listed.stream().filter(each -> bodies.contains(each.body())).toList();
            if (copies.size() == listed.size()) {
                parts.add(name);
            } else {
                copies.forEach(each -> parts.add(each.part().path()));
            }
        });
        return parts;
    }

    /** The material of each of an assembly's instances. A name that the assembly lacks has no effect. */
    public Function<Instance, PartMaterial> in(Assembly assembly) {
        @Nullable PartMaterial[] chosen = new PartMaterial[assembly.instances().size()];
        for (Choice choice : choices) {
            (choice.parts().isEmpty()
                            ? IntStream.range(0, chosen.length)
                            : assembly.index().find(choice.parts()).stream())
                    .forEach(number -> chosen[number] = choice.material());
        }
        return instance -> Objects.requireNonNullElse(
                chosen[instance.number()], instance.part().node().madeOf());
    }
}
