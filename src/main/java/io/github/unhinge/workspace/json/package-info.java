/** The JSON format of workspace files and journals, which {@code docs/workspaces.md} specifies. */
@NullMarked
package io.github.unhinge.workspace.json;

import org.jspecify.annotations.NullMarked;
