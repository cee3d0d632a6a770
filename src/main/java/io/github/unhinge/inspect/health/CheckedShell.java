package io.github.unhinge.inspect.health;

import io.github.unhinge.geometry.Box;

/**
 * Faces of a mesh that are joined by edges.
 *
 * @param id the lowest of its faces
 * @param closed whether each of its edges has two faces
 * @param wound whether, besides, those run along it in opposite directions
 * @param volume signed; it means nothing unless the shell is closed and wound
 */
record CheckedShell(int id, boolean closed, boolean wound, double volume, Box box) {}
