package io.github.unhinge.ui.history;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.ScriptWriter;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.SystemClipboard;

/** Puts scripts on the clipboard. They are written in the background, since a long path takes a while to check. */
record ScriptClipboard(Workbench workbench, TaskQueue queue) {
    void copyState(HistoryEntry entry) {
        Assembly assembly = workbench.assembly();
        queue.submit(() -> ScriptWriter.ofState(entry, assembly), SystemClipboard::copy);
    }

    void copyPath(HistoryEntry entry) {
        Assembly assembly = workbench.assembly();
        queue.submit(() -> ScriptWriter.ofPath(entry, assembly), SystemClipboard::copy);
    }
}
