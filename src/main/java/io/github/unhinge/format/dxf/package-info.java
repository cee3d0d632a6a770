/** The reader of text DXF. */
@NullMarked
package io.github.unhinge.format.dxf;

import org.jspecify.annotations.NullMarked;
