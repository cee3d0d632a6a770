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
    /** What the user has asked for. Its task runs beside the event thread. */
    record Order(FileType type, Task task) {}

    /** Writes a scene as the form stood when it was accepted. */
    interface Task {
        void run(Export export) throws ExportException;
    }

    /** Takes the scene that the window shows. Empty if the user backs out. */
    Optional<Order> ask(Scene window, List<Restore> views);
}
