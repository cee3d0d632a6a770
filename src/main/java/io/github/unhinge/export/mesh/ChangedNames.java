package io.github.unhinge.export.mesh;

import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Replaces the characters of names that a format cannot hold, and remembers which names had any. */
final class ChangedNames {
    private final Pattern forbidden;
    private final Set<String> changed = new LinkedHashSet<>();

    ChangedNames(Pattern forbidden) {
        this.forbidden = forbidden;
    }

    String allowed(String name) {
        String allowed = forbidden.matcher(name).replaceAll("_");
        if (!allowed.equals(name)) {
            changed.add(name);
        }
        return allowed;
    }

    Optional<String> warning(MeshFormat format) {
        return changed.stream()
                .findFirst()
                .map(first -> "wrote _ for characters that " + format.title()
                        + " does not allow in a name: " + Quote.of(first)
                        + NumberText.andMore(changed.size() - 1));
    }
}
