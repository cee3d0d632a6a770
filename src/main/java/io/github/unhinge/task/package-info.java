/** Background work: its threads, its progress and its cancellation. */
@NullMarked
package io.github.unhinge.task;

import org.jspecify.annotations.NullMarked;
