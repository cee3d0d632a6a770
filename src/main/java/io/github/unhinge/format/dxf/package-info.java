/** The reader of text and binary DXF. */
@NullMarked
package io.github.unhinge.format.dxf;

import org.jspecify.annotations.NullMarked;
