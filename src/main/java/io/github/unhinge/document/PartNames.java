package io.github.unhinge.document;

import io.github.unhinge.task.Lazy;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names instances for a table. One that shares its name with another gets the name of the assembly that tells them apart. */
public final class PartNames {
    /** An instance is compared with this many of its namesakes. */
    private static final int MAX_COMPARED = 50;

    /** What exporters call a shape that has no name. "Shell" and "Body" may be real names. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "SHELL|ASSEMBLY|(?i:(solid|compsolid|compound|unnamed)[ ._]?\\d*|body[ ._]?\\d+|none|open cascade step translator.*)");

    private final Lazy<Map<String, List<Instance>>> byName;

    public PartNames(Assembly assembly) {
        byName = new Lazy<>(
                () -> assembly.instances().stream().collect(Collectors.groupingBy(each -> known(each.part()))));
    }

    /** A part's name as a user knows it. */
    public static String known(Part part) {
        return known(part, part.name(), Part::name);
    }

    /** The same for the product that a part is a use of, given the product's own name. */
    public static String known(Part part, String product) {
        return known(part, product, above -> above.node().partName());
    }

    /** A placeholder is replaced by the nearest real name above it. Both are shown if the part is only a piece of that node. */
    private static String known(Part part, String own, Function<Part, String> nameOf) {
        if (!PLACEHOLDER.matcher(own).matches()) {
            return own;
        }
        for (Part above = part; above != null; above = above.parent()) {
            for (String name : List.of(nameOf.apply(above), above.node().partName())) {
                if (isReal(name)) {
                    boolean whole =
                            above.firstInstance() == part.firstInstance() && above.endInstance() == part.endInstance();
                    return whole ? name : name + " (" + own + ")";
                }
            }
        }
        return own;
    }

    private static boolean isReal(String name) {
        return !name.equals(Node.UNNAMED) && !PLACEHOLDER.matcher(name).matches();
    }

    public String of(Instance instance) {
        List<Part> lineage = instance.part().lineage();
        String name = known(instance.part());
        List<List<Part>> others = byName.get().getOrDefault(name, List.of()).stream()
                .limit(MAX_COMPARED)
                .map(other -> other.part().lineage())
                .toList();
        for (int up = 2; up <= lineage.size(); up++) {
            int level = up;
            String ancestor = lineage.get(lineage.size() - level).name();
            if (!PLACEHOLDER.matcher(ancestor).matches()
                    && !name.equals(ancestor)
                    && others.stream()
                            .anyMatch(other -> other.size() < level
                                    || !other.get(other.size() - level).name().equals(ancestor))) {
                return name + " in " + ancestor;
            }
        }
        return name;
    }
}
