/** The reader of glTF 2 and GLB, with Draco and meshopt compression. */
@NullMarked
package io.github.unhinge.format.gltf;

import org.jspecify.annotations.NullMarked;
