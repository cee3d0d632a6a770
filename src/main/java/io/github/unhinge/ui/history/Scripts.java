package io.github.unhinge.ui.history;

import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.ScriptWriter;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.ui.action.Clipboard;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** Puts a script on the clipboard. It is written beside the event thread, since a long path takes a while to check. */
final class Scripts {
    private Scripts() {}

    static void copyState(HistoryEntry entry, Mesh mesh) {
        copy(() -> ScriptWriter.ofState(entry, mesh));
    }

    static void copyPath(HistoryEntry entry, Mesh mesh) {
        copy(() -> ScriptWriter.ofPath(entry, mesh));
    }

    private static void copy(Supplier<String> script) {
        ForkJoinPool.commonPool().execute(() -> {
            String text = script.get();
            SwingUtilities.invokeLater(() -> Clipboard.copy(text));
        });
    }
}
