package io.github.unhinge.model;

/** A named piece of a mesh: an OBJ object or group, or an STL solid. */
public record Part(String name, int faces) {}
