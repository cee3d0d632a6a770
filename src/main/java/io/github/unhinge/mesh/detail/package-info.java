/** Coarser copies of a heavy mesh, which are drawn while the view moves. */
@NullMarked
package io.github.unhinge.mesh.detail;

import org.jspecify.annotations.NullMarked;
