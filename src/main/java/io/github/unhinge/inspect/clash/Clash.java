package io.github.unhinge.inspect.clash;

import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.solid.Overlap;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.table.Cell;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two solids that overlap, by their instances, which may be one.
 *
 * @param depth see {@link Overlap#depth}; null, as is the volume, if either is open
 * @param volumeError how far the volume may be off
 * @param exact whether both have exact surfaces; else the figures come from facets
 */
public record Clash(
        Instance first,
        Instance second,
        Box box,
        @Nullable Double depth,
        @Nullable Double volume,
        double volumeError,
        boolean exact) {
    /** Edges that miss their faces by more than this fraction of the depth make the volume uncertain. */
    private static final double SLOPPY = 0.02;

    /** An error above this fraction of the volume is written beside it. */
    private static final double NOTABLE = 0.02;

    static Clash of(Overlap overlap) {
        double gap = Math.max(gapIn(overlap.first(), overlap.box()), gapIn(overlap.second(), overlap.box()));
        SharedVolume.VolumeEstimate volume = SharedVolume.of(overlap, gap);
        return new Clash(
                overlap.first().owner(),
                overlap.second().owner(),
                overlap.box()
                        .clampedTo(overlap.first().box())
                        .clampedTo(overlap.second().box()),
                overlap.depth(),
                volume.value(),
                volume.error()
                        + (gap > SLOPPY * overlap.depth() ? volume.value() * Math.min(1, gap / overlap.depth()) : 0),
                overlap.first().isExact() && overlap.second().isExact());
    }

    Finding finding() {
        String parts = first.number() == second.number()
                ? "within " + PartNames.known(first.part())
                : "of " + PartNames.known(first.part()) + " and " + PartNames.known(second.part());
        return new Finding(
                Finding.Kind.CLASH,
                new Finding.Place(box, Stream.of(first, second).distinct().toList(), List.of()),
                units -> depth == null || volume == null
                        ? parts + ": faces cross"
                        : parts + ": " + units.length(depth) + " deep, "
                                + (volumeCell().text(units) + " " + uncertainty()).strip());
    }

    /** Whether the volume's error is written beside it. */
    boolean isUncertain() {
        return volume != null && volumeError > NOTABLE * volume;
    }

    /** The volume, with no digits finer than its error, but with enough that it never reads 0. */
    Cell volumeCell() {
        return volume == null
                ? Cell.EMPTY
                : new Cell.Amount(
                                Cell.Amount.Kind.VOLUME,
                                volume,
                                volumeError == 0 ? 0 : Math.min(Math.max(volumeError, volume / 5000), volume / 100),
                                "")
                        .fitted(volumeError);
    }

    /** Such as "± 18%"; empty unless the volume is uncertain. */
    String uncertainty() {
        return volume != null && isUncertain()
                ? "± " + Math.min(100, Math.round(100 * volumeError / volume)) + "%"
                : "";
    }

    /** How far the edges of a solid's exact faces within a box lie from those faces. */
    private static double gapIn(Solid solid, Box box) {
        return solid.index().touching(box).stream()
                .mapToDouble(surface -> surface.gapIn(box))
                .max()
                .orElse(0);
    }
}
