package io.github.unhinge.ui.export;

import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import java.util.List;
import java.util.Optional;

/** Asks how one kind of export is to be made. */
interface ExportForm {
    /** What the user has asked for. Its writing runs in the background. */
    record Order(FileType type, Writing writing) {}

    /** Writes a scene as the form stood when it was accepted. */
    interface Writing {
        void run(Export export) throws ExportException;
    }

    /** Asks about exporting the scene that the window shows. It is empty if the user cancels. */
    Optional<Order> ask(Scene window, List<Restore> views);
}
