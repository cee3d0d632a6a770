/** Drawings to scale, as SVG and PDF. */
@NullMarked
package io.github.unhinge.export.drawing;

import org.jspecify.annotations.NullMarked;
