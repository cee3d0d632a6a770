package io.github.unhinge.ui.export;

import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks how one kind of export is to be made. */
interface ExportForm {
    /**
     * What the user has asked for. Its writing runs in the background.
     *
     * @param extensions those that the file may have, the usual one first
     */
    record Order(List<String> extensions, Writing writing) {
        /** A drawing may be given the other format's extension. */
        Order(FileType type, Writing writing) {
            this(
                    Stream.concat(
                                    Stream.of(type),
                                    Stream.of(FileType.values()).filter(other -> other.isDrawing() && type.isDrawing()))
                            .map(Keywords::of)
                            .toList(),
                    writing);
        }
    }

    /** Writes a scene as the form stood when it was accepted. */
    interface Writing {
        void run(Export export) throws ExportException;
    }

    /** Asks about exporting the scene that the window shows. It is empty if the user cancels. */
    Optional<Order> ask(Scene window, List<Restore> views);
}
