package io.github.unhinge.workspace;

import io.github.unhinge.document.Unit;
import io.github.unhinge.history.History;
import io.github.unhinge.view.DisplaySettings;
import org.jspecify.annotations.Nullable;

/**
 * What a workspace's file holds.
 *
 * @param modelFile the model's path, as it is written there
 * @param unit the one that the user has stated
 */
record Contents(
        @Nullable String modelFile,
        @Nullable Sample sample,
        @Nullable Unit unit,
        DisplaySettings display,
        History history) {}
