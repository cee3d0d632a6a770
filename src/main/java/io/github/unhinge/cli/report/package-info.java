/** What commands print, as text and as JSON. */
@NullMarked
package io.github.unhinge.cli.report;

import org.jspecify.annotations.NullMarked;
