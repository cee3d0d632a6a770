package io.github.unhinge.mesh;

/** A named piece of a mesh: an object, a group, a solid, a node or a layer. */
public record Part(String name, int faces) {}
