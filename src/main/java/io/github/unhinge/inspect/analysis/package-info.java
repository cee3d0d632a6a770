/** What analyses share: their parameters, the sampling of surfaces, and the study in which each ends. */
@NullMarked
package io.github.unhinge.inspect.analysis;

import org.jspecify.annotations.NullMarked;
