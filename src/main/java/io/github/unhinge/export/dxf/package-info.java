/** Orthographic views and sections as DXF at full size, for cutters. */
@NullMarked
package io.github.unhinge.export.dxf;

import org.jspecify.annotations.NullMarked;
