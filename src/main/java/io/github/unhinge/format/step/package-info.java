/** STEP, as ISO 10303-21 writes it: the exchange structure, and from it products, shapes, units and colours. */
@NullMarked
package io.github.unhinge.format.step;

import org.jspecify.annotations.NullMarked;
