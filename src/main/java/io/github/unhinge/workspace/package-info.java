/** What is open, how it is opened and saved, and the settings that are remembered between runs. */
@NullMarked
package io.github.unhinge.workspace;

import org.jspecify.annotations.NullMarked;
