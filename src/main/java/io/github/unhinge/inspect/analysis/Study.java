package io.github.unhinge.inspect.analysis;

import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What a comparison or a check has found.
 *
 * @param summary its verdict, with lengths in some units
 * @param notes why it may not be what it seems, a sentence each
 * @param findings the gravest first
 * @param table a row for each finding
 * @param looks the ways to show it, the usual one first
 * @param box holds all that it shows
 */
public record Study(
        String title,
        Function<Units, String> summary,
        List<String> notes,
        List<Finding> findings,
        ResultTable table,
        List<Study.Depiction> looks,
        Box box) {

    /** A way to show a study. Its painted surface is made when it is first asked for, which is not for the event thread. */
    public sealed interface Depiction {
        /** Makes the painted surface now, with the coarser copies that a moving picture needs. */
        default void prepare() {
            Lazy<Inspector> paint = this instanceof Highlights patches
                    ? patches.paint()
                    : this instanceof ValueMap map ? map.paint() : this instanceof KindMap kinds ? kinds.paint() : null;
            if (paint != null) {
                paint.get().document().assembly().buildLevels();
            }
        }

        /** The model as it usually looks, with the edges of some findings over it. */
        record Outlines(List<Finding> drawn) implements Depiction {
            /** More findings or edges than these would hide the model, and slow a drag. */
            private static final int MAX_FINDINGS = 500;

            private static final int MAX_EDGES = 8000;

            /** All of some findings, or else as many as can be drawn, taken evenly from the whole list. */
            public static Outlines of(List<Finding> findings) {
                List<Finding> drawn = new ArrayList<>();
                int edges = 0;
                int stride = Math.max(1, (findings.size() + MAX_FINDINGS - 1) / MAX_FINDINGS);
                for (int i = 0; i < findings.size(); i += stride) {
                    Finding finding = findings.get(i);
                    int own = finding.places().stream()
                            .mapToInt(place -> place.edges().size() / 2)
                            .sum();
                    if (drawn.isEmpty() || edges + own <= MAX_EDGES) {
                        drawn.add(finding);
                        edges += Math.min(own, MAX_EDGES / 2);
                    }
                }
                return new Outlines(drawn);
            }

            /** Says so if it draws fewer than so many findings. */
            public List<String> notesFor(int findings) {
                return drawn.size() == findings
                        ? List.of()
                        : List.of("the panes mark only " + NumberText.count(drawn.size())
                                + " of the findings, and the selected one");
            }
        }

        /**
         * Painted patches, which show through the model.
         *
         * @param key the kinds whose colours they have
         */
        record Highlights(Lazy<Inspector> paint, Set<Finding.Kind> key) implements Depiction {}

        /** The whole surface under its edges, coloured where it has findings. Those on its far side stay hidden. */
        record KindMap(Lazy<Inspector> paint, Set<Finding.Kind> key) implements Depiction {}

        /** The whole surface, coloured by a value. */
        record ValueMap(Lazy<Inspector> paint, Legend legend) implements Depiction {}

        /** Another revision, left of a wipe or else in a pane of its own. */
        record Beside(Inspector other, String otherName, String ownName, boolean wipes) implements Depiction {}
    }

    /** The other revision, if this compares two. */
    public Optional<Inspector> other() {
        return looks.stream()
                .filter(Depiction.Beside.class::isInstance)
                .map(look -> ((Depiction.Beside) look).other())
                .findFirst();
    }
}
