/** Distances, angles and diameters. */
@NullMarked
package io.github.unhinge.inspect.measure;

import org.jspecify.annotations.NullMarked;
