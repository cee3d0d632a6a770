package io.github.unhinge.ui.file;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Opens the first of the files that are dropped on the window. */
public final class FileDrop extends TransferHandler {
    private final Consumer<Path> onDrop;

    public FileDrop(Consumer<Path> onDrop) {
        this.onDrop = onDrop;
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
            List<?> files = (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            files.stream().findFirst().ifPresent(file -> onDrop.accept(((File) file).toPath()));
            return !files.isEmpty();
        } catch (UnsupportedFlavorException | IOException withdrawn) {
            return false;
        }
    }
}
