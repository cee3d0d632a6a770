package io.github.unhinge.ui.history;

import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.ScriptWriter;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.SystemClipboard;

/** Puts scripts on the clipboard. They are written in the background, since a long path takes a while to check. */
record ScriptClipboard(Workbench workbench, TaskQueue queue) {
    void copyState(HistoryEntry entry) {
        Mesh mesh = workbench.mesh();
        queue.submit(() -> ScriptWriter.ofState(entry, mesh), SystemClipboard::copy);
    }

    void copyPath(HistoryEntry entry) {
        Mesh mesh = workbench.mesh();
        queue.submit(() -> ScriptWriter.ofPath(entry, mesh), SystemClipboard::copy);
    }
}
