/** Turns a boundary representation into a watertight mesh. */
@NullMarked
package io.github.unhinge.brep.meshing;

import org.jspecify.annotations.NullMarked;
