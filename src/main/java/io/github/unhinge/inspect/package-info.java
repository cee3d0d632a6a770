/** Answers questions about a document, with one subpackage for each kind of question. */
@NullMarked
package io.github.unhinge.inspect;

import org.jspecify.annotations.NullMarked;
