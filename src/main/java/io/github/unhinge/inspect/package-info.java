/** Questions about a mesh: what lies under the pointer. */
@NullMarked
package io.github.unhinge.inspect;

import org.jspecify.annotations.NullMarked;
