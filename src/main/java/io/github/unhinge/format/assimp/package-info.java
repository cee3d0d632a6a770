/** FBX, COLLADA and 3DS, which Assimp reads in a process of its own. */
@NullMarked
package io.github.unhinge.format.assimp;

import org.jspecify.annotations.NullMarked;
