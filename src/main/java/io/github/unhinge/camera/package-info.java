/**
 * The public Java API: a camera, its Camtrans matrices, clipping, and the ways to turn it.
 *
 * <p>Coordinates are right-handed, vectors are columns, and angles are degrees. Every type is immutable. Trigonometry
 * is {@link java.lang.StrictMath}'s, so the same calls give the same bits on every machine. An impossible argument is
 * refused with a {@link io.github.unhinge.camera.RefusedException} whose message can be shown to a user. A null
 * part of a record is a programming error, and throws {@link java.lang.NullPointerException}.
 */
@NullMarked
package io.github.unhinge.camera;

import org.jspecify.annotations.NullMarked;
