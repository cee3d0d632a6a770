/** Safe files: atomic writes that spare the inputs, names in any script, and the platform's folders. */
@NullMarked
package io.github.unhinge.io;

import org.jspecify.annotations.NullMarked;
