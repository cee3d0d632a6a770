package io.github.unhinge.inspect.clash;

import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.solid.Overlap;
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
    static Clash of(Overlap overlap) {
        SharedVolume.VolumeEstimate volume = SharedVolume.of(overlap);
        return new Clash(
                overlap.first().owner(),
                overlap.second().owner(),
                overlap.box()
                        .clampedTo(overlap.first().box())
                        .clampedTo(overlap.second().box()),
                overlap.depth(),
                volume.value(),
                volume.error(),
                overlap.first().isExact() && overlap.second().isExact());
    }

    Finding finding() {
        String parts = first.number() == second.number()
                ? "within " + first.part().name()
                : "of " + first.part().name() + " and " + second.part().name();
        return new Finding(
                Finding.Kind.CLASH,
                box,
                units -> depth == null || volume == null
                        ? parts + ": faces cross"
                        : parts + ": " + units.length(depth) + " deep, " + units.approximately(volumeError)
                                + units.volume(volume, Math.min(volumeError, volume / 100)));
    }
}
