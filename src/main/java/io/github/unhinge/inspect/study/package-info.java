/** What a comparison or a check has found, in the form that the window lists and the panes show. */
@NullMarked
package io.github.unhinge.inspect.study;

import org.jspecify.annotations.NullMarked;
