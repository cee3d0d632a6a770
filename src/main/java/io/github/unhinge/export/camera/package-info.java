/** The camera in other programs' terms. */
@NullMarked
package io.github.unhinge.export.camera;

import org.jspecify.annotations.NullMarked;
