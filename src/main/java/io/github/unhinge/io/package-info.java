/** Safe files: atomic writes that never replace an input, names in any script, and the platform's folders. */
@NullMarked
package io.github.unhinge.io;

import org.jspecify.annotations.NullMarked;
