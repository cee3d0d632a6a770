/** Safe files: atomic writes, names in any script, and the causes of failures. */
@NullMarked
package io.github.unhinge.io;

import org.jspecify.annotations.NullMarked;
