/** The one model of a document's solids, and the searches on them that every analysis shares. */
@NullMarked
package io.github.unhinge.inspect.solid;

import org.jspecify.annotations.NullMarked;
