/** Numbers and encodings, as people write and read them. */
@NullMarked
package io.github.unhinge.text;

import org.jspecify.annotations.NullMarked;
