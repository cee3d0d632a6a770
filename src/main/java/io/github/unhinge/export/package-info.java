/** Exports: pictures, drawings, animations, cameras and tables, as files. */
@NullMarked
package io.github.unhinge.export;

import org.jspecify.annotations.NullMarked;
