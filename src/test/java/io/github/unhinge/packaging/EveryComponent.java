package io.github.unhinge.packaging;

/** Has a component of each kind that is compared in a way of its own. */
public record EveryComponent(
        boolean flag, char letter, int count, long size, float share, double length, Object other) {}
