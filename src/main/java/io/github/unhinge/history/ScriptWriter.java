package io.github.unhinge.history;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Part;
import io.github.unhinge.mesh.PartFilter;
import io.github.unhinge.move.Measure;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.PlaceSection;
import io.github.unhinge.move.Restore;
import io.github.unhinge.move.SetSection;
import io.github.unhinge.move.ShowParts;
import io.github.unhinge.move.Unmeasure;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.ViewState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a script that reproduces an entry's state bit for bit, from any starting state. It reads only the immutable
 * parts of entries, so it may run on any thread.
 */
public final class ScriptWriter {
    private final Mesh mesh;
    private final StringBuilder text = new StringBuilder();

    private ScriptWriter(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Writes a script that sets the entry's state directly. */
    public static String ofState(HistoryEntry entry, Mesh mesh) {
        ScriptWriter script = new ScriptWriter(mesh);
        script.set(entry.state());
        return script.text.toString();
    }

    /** Writes a script that sets the root's state and then replays every move up to an entry. */
    public static String ofPath(HistoryEntry last, Mesh mesh) {
        Deque<HistoryEntry> path = new ArrayDeque<>();
        for (HistoryEntry at = last; at != null; at = at.parent()) {
            path.push(at);
        }
        ScriptWriter script = new ScriptWriter(mesh);
        ViewState replayed = script.set(path.pop().state());
        for (HistoryEntry entry : path) {
            replayed = script.step(replayed, Objects.requireNonNull(entry.move()), entry.state());
        }
        return script.text.toString();
    }

    /**
     * A move such as {@code frame} gives another result once the model has been edited; then the recorded state is set
     * instead.
     */
    private ViewState step(ViewState from, Move move, ViewState recorded) {
        ViewState wanted = scriptable(recorded);
        if (leadsTo(from, move, wanted)) {
            write(move);
        } else {
            text.append("# The outcome of: ")
                    .append(Quote.printable(move.text()))
                    .append('\n');
            set(wanted);
        }
        return wanted;
    }

    private boolean leadsTo(ViewState from, Move move, ViewState wanted) {
        try {
            return move.text().lines().count() == 1 && move.apply(from, mesh).equals(wanted);
        } catch (RefusedException noLongerPossible) {
            return false;
        }
    }

    private ViewState set(ViewState recorded) {
        ViewState state = scriptable(recorded);
        Inspection inspection = state.inspection();
        write(new Restore(state, null));
        write(
                inspection.section() == null
                        ? new SetSection(SetSection.Kind.OFF, null)
                        : new PlaceSection(inspection.section()));
        write(new Unmeasure(null));
        inspection.measurements().forEach(measurement -> write(new Measure(measurement)));
        write(new ShowParts(ShowParts.Kind.SHOW, List.of()));
        PartFilter parts = inspection.parts();
        List<String> names = parts.names().stream().sorted().toList();
        if (!names.isEmpty()) {
            write(new ShowParts(parts.isolating() ? ShowParts.Kind.ISOLATE : ShowParts.Kind.HIDE, names));
        } else if (parts.isolating()) {
            // No single move isolates an empty set, so one part is isolated and then hidden.
            List<String> any = nameableParts().limit(1).toList();
            if (!any.isEmpty()) {
                write(new ShowParts(ShowParts.Kind.ISOLATE, any));
                write(new ShowParts(ShowParts.Kind.HIDE, any));
            }
        }
        return state;
    }

    /** Drops the names of parts that the model no longer has or that a script cannot spell. */
    private ViewState scriptable(ViewState state) {
        PartFilter parts = state.inspection().parts();
        if (parts.names().isEmpty()) {
            return state;
        }
        Set<String> names = nameableParts().filter(parts.names()::contains).collect(Collectors.toSet());
        return state.withInspection(state.inspection().withParts(new PartFilter(names, parts.isolating())));
    }

    private Stream<String> nameableParts() {
        return mesh.parts().stream().map(Part::name).filter(name -> name.indexOf('\n') < 0 && name.indexOf('\r') < 0);
    }

    private void write(Move move) {
        text.append(move.text()).append('\n');
    }
}
