package io.github.unhinge.ui.action;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;

/** The system's clipboard. */
public final class Clipboard {
    private Clipboard() {}

    public static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }
}
