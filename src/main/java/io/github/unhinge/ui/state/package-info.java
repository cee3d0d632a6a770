/** What the window shows and has chosen, with no component. Every other package of the window reads it. */
@NullMarked
package io.github.unhinge.ui.state;

import org.jspecify.annotations.NullMarked;
