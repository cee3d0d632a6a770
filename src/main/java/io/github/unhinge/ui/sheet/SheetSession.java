package io.github.unhinge.ui.sheet;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.sheet.Drawing;
import io.github.unhinge.export.sheet.Sheet;
import io.github.unhinge.export.sheet.SheetView;
import io.github.unhinge.export.sheet.annotation.AnnotatedView;
import io.github.unhinge.move.Move;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetIds;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/** What the editor's parts share: the drawing that is being edited, the way to change it, and the status line. */
final class SheetSession {
    private final Workbench workbench;
    private final TaskQueue queue;
    private final JLabel message;
    private @Nullable Drawing drawing;
    private @Nullable Scene scene;

    SheetSession(Workbench workbench, TaskQueue queue, JLabel message) {
        this.workbench = workbench;
        this.queue = queue;
        this.message = message;
    }

    Workbench workbench() {
        return workbench;
    }

    TaskQueue queue() {
        return queue;
    }

    SheetEdits edits() {
        return workbench.state().sheet();
    }

    void setDrawing(@Nullable Drawing latest, @Nullable Scene drawn) {
        drawing = latest;
        scene = drawn;
    }

    /** What was drawn, with the edits that have been made since. */
    Scene scene() {
        return Objects.requireNonNull(scene).withState(workbench.state());
    }

    List<Sheet> sheets() {
        return drawing == null ? List.of() : drawing.sheets();
    }

    List<SheetView> views() {
        return sheets().stream().flatMap(sheet -> sheet.views().stream()).toList();
    }

    /** An item in words. A detail goes by its letter, as on the sheet. */
    String nameOf(String id) {
        return views().stream()
                .filter(view -> view.id().equals(id) && view.kind() == AnnotatedView.Kind.DETAIL)
                .map(view -> "detail " + view.letter())
                .findFirst()
                .orElseGet(() -> SheetIds.describe(id));
    }

    /** Why an annotation cannot go to a view; empty if it can. */
    Optional<String> whyNotIn(String annotation, String view) {
        return Objects.requireNonNull(drawing).annotations().whyNotIn(annotation, view);
    }

    /** Makes a move, or says why it cannot be made. Returns whether the state has changed. */
    boolean perform(Supplier<Move> move) {
        ViewState before = workbench.state();
        try {
            workbench.perform(move.get());
        } catch (RefusedException refusal) {
            refuse(String.valueOf(refusal.getMessage()));
        }
        return !workbench.state().equals(before);
    }

    void say(String text) {
        Components.styled(message, "muted").setText(text);
        message.setToolTipText(null);
    }

    void refuse(String cause) {
        Components.styled(message, "refusal").setText(Sentence.of(cause));
        message.setToolTipText(PlainText.tooltip(message.getText()));
    }
}
