package io.github.unhinge.inspect.health;

import io.github.unhinge.document.Units;
import io.github.unhinge.text.NumberText;

/** The figures of a {@link Health}, in the order in which they are shown. */
public enum HealthFigure {
    AREA("Area"),
    VOLUME("Volume"),
    WATERTIGHT("Watertight"),
    SHELLS("Shells"),
    GAPS("Gaps"),
    NON_MANIFOLD_EDGES("Non-manifold edges"),
    FLIPPED_EDGES("Flipped edges"),
    DEGENERATE_FACES("Degenerate faces"),
    DUPLICATE_FACES("Duplicate faces");

    private final String label;

    HealthFigure(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String text(Health health, Units units) {
        return switch (this) {
            case AREA -> units.area(health.area());
            case VOLUME -> volume(health, units);
            case WATERTIGHT -> health.watertight() ? "yes" : "no";
            case SHELLS ->
                NumberText.count(health.shells())
                        + (health.invertedShells() == 0
                                ? ""
                                : "; " + NumberText.count(health.invertedShells()) + " inside out");
            case GAPS ->
                NumberText.count(health.holes())
                        + (health.boundaryEdges() == 0
                                ? ""
                                : "; " + NumberText.count(health.boundaryEdges(), "open edge"));
            case NON_MANIFOLD_EDGES -> NumberText.count(health.nonManifoldEdges());
            case FLIPPED_EDGES -> NumberText.count(health.flippedEdges());
            case DEGENERATE_FACES -> NumberText.count(health.degenerateFaces());
            case DUPLICATE_FACES -> NumberText.count(health.duplicateFaces());
        };
    }

    /** Whether it is an area or a volume that has a value, which meshing may have changed. */
    public boolean isSize(Health health) {
        return this == AREA || (this == VOLUME && health.volume() != null);
    }

    /** Whether it counts something that the model does not have. */
    public boolean countsNothing(Health health) {
        return switch (this) {
            case AREA, VOLUME, WATERTIGHT -> false;
            case SHELLS -> health.shells() == 0;
            case GAPS -> health.holes() == 0 && health.boundaryEdges() == 0;
            case NON_MANIFOLD_EDGES -> health.nonManifoldEdges() == 0;
            case FLIPPED_EDGES -> health.flippedEdges() == 0;
            case DEGENERATE_FACES -> health.degenerateFaces() == 0;
            case DUPLICATE_FACES -> health.duplicateFaces() == 0;
        };
    }

    private static String volume(Health health, Units units) {
        Double volume = health.volume();
        if (volume == null) {
            return !health.watertight()
                    ? "none: not solid"
                    : health.flippedEdges() > 0 ? "none: flipped" : "none: partly inside out";
        }
        return units.volume(volume)
                + (volume < 0 ? " (inside out)" : "")
                + (health.nonManifoldEdges() == 0
                        ? ""
                        : ", with " + NumberText.count(health.nonManifoldEdges(), "non-manifold edge"));
    }
}
