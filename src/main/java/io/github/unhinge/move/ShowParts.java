package io.github.unhinge.move;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.PartFilter;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.ViewState;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hides, shows or isolates parts by name. Showing no names shows every part. */
public record ShowParts(Kind kind, List<String> names) implements Move {
    /** What becomes of the named parts. */
    public enum Kind {
        HIDE,
        SHOW,
        ISOLATE
    }

    public ShowParts {
        names = List.copyOf(names);
        if (names.isEmpty() && kind != Kind.SHOW) {
            throw new RefusedException(Keywords.of(kind) + " needs the name of a part");
        }
    }

    static ShowParts parse(Arguments arguments) {
        return new ShowParts(arguments.wordAs(Kind.class), arguments.plain().texts());
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        Set<String> unknown = new LinkedHashSet<>(names);
        mesh.parts().forEach(part -> unknown.remove(part.name()));
        if (!unknown.isEmpty()) {
            throw new RefusedException(
                    "the model has no part " + Quote.of(unknown.iterator().next()) + "; unhinge info lists its parts");
        }
        PartFilter now = state.inspection().parts();
        PartFilter filter = kind == Kind.ISOLATE
                ? new PartFilter(Set.copyOf(names), true)
                : names.isEmpty() ? PartFilter.ALL : now.with(names, kind == Kind.SHOW);
        return state.withInspection(state.inspection().withParts(filter));
    }

    @Override
    public String name() {
        return Keywords.title(kind);
    }

    @Override
    public String label(@Nullable Unit unit) {
        String parts = names.size() == 1 ? names.get(0) : NumberText.count(names.size(), "part");
        return name() + " " + (names.isEmpty() ? "all parts" : parts);
    }

    @Override
    public String text() {
        return Keywords.of(kind) + MoveText.quoted(names);
    }
}
