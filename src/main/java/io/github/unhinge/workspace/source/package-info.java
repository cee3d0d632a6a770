/** Where a workspace's model comes from: a bundled sample, or a file that is watched and reloaded. */
@NullMarked
package io.github.unhinge.workspace.source;

import org.jspecify.annotations.NullMarked;
