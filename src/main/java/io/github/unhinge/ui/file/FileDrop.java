package io.github.unhinge.ui.file;

import io.github.unhinge.ui.widget.Components;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JPopupMenu;
import javax.swing.TransferHandler;

/** Opens the files that are dropped on the window. If a model is open, a menu asks whether to add them to it. */
public final class FileDrop extends TransferHandler {
    private final FileOpener opener;

    public FileDrop(FileOpener opener) {
        this.opener = opener;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        if (!support.isDrop() || !support.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
            return false;
        }
        // A file manager that was told of a move would delete the file.
        boolean copies = (support.getSourceDropActions() & COPY) != 0;
        if (copies) {
            support.setDropAction(COPY);
        }
        return copies;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<?> dropped = (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            List<Path> files =
                    dropped.stream().map(file -> ((File) file).toPath()).toList();
            if (!files.isEmpty()) {
                Component target = support.getComponent();
                Point place = support.getDropLocation().getDropPoint();
                // The drag's own grab of the pointer must end before a menu can have it.
                EventQueue.invokeLater(() -> receive(files, target, place));
            }
            return !files.isEmpty();
        } catch (UnsupportedFlavorException | IOException withdrawn) {
            return false;
        }
    }

    private void receive(List<Path> files, Component target, Point place) {
        if (!opener.couldAdd(files)) {
            opener.open(files);
            return;
        }
        JPopupMenu menu = new JPopupMenu();
        menu.add(Components.menuItem("Add to This Model", () -> opener.add(files)));
        menu.add(Components.menuItem("Open Instead", () -> opener.open(files)));
        menu.show(target, place.x, place.y);
    }
}
