/** The panels and bars round the panes. */
@NullMarked
package io.github.unhinge.ui.panel;

import org.jspecify.annotations.NullMarked;
