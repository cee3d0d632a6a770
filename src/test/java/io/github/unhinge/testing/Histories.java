package io.github.unhinge.testing;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.script.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Seeded random histories, and what it takes to compare two. */
public final class Histories {
    private Histories() {}

    /** An entry's label, with no unit. */
    public static String label(HistoryEntry entry) {
        return entry.move().label(Units.NONE, entry.parent().state());
    }

    /** Adds moves of every kind, on many branches, and names some views. */
    public static void grow(History history, Assembly assembly, Randoms random, int moves) {
        int wanted = history.entries().size() + moves;
        while (history.entries().size() < wanted) {
            List<Move> choices = random.moves();
            try {
                history.run(choices.get(random.below(choices.size())), assembly);
            } catch (IllegalArgumentException impossibleHere) {
                continue;
            }
            if (random.below(12) == 0) {
                history.goTo(
                        history.entries().get(random.below(history.entries().size())));
            }
            if (random.below(40) == 0) {
                history.views().put("視 \"" + random.below(12) + "\" \\ 🔩", history.state());
            }
        }
    }

    /** The place, the views, and each entry with where a redo goes from it. Records compare doubles by their bits. */
    public static List<Object> describe(History history) {
        List<Object> facts = new ArrayList<>(
                List.of(history.current().index(), history.views().all()));
        history.preferredForRedo().forEach(entry -> facts.add(entry.index()));
        for (HistoryEntry entry : history.entries()) {
            facts.add(
                    entry.parent() == null
                            ? entry.state()
                            : List.of(entry.parent().index(), entry.move(), entry.state()));
        }
        return facts;
    }

    public static void run(History history, Assembly assembly, String line) {
        Syntax.parse(line, Randoms.PANE).forEach(command -> history.run(command, assembly));
    }
}
