package io.github.unhinge.ui.widget;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;

/** The system's clipboard. */
public final class SystemClipboard {
    private SystemClipboard() {}

    public static void copy(String text) {
        copy(new StringSelection(text));
    }

    public static void copy(Transferable contents) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(contents, null);
    }
}
